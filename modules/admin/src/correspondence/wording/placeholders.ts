import { field, type Field, fillIn, type MailBlock, type PlaceholderValues } from '#core';

/** What a wording may name in braces, each with what it stands for. */
export interface Vocabulary<Word extends string = string, Passage extends string = string> {
  readonly words: Readonly<Record<Word, string>>;
  /** These fill a paragraph, so each needs a line of its own. */
  readonly passages: Readonly<Record<Passage, string>>;
}

export interface Wording {
  readonly subject: string;
  /** Markdown. */
  readonly body: string;
}

const PASSAGE_LINE = /^[ \t]*\{(\w+)\}[ \t]*$/;

export function subjectField({ words }: Vocabulary): Field<string> {
  return checked(field.text(150), { words, passages: {} });
}

export function bodyField(vocabulary: Vocabulary): Field<string> {
  return checked(field.prose(8000), vocabulary);
}

export function wordingFields(vocabulary: Vocabulary): { subject: Field<string>; body: Field<string> } {
  return {
    subject: field.required(subjectField(vocabulary), 'Enter a subject'),
    body: field.required(bodyField(vocabulary), 'Write a message'),
  };
}

function checked(text: Field<string>, vocabulary: Vocabulary): Field<string> {
  return text.superRefine((wording, context) => {
    for (const line of wording.split('\n')) {
      const problem = problemIn(line, vocabulary);
      if (problem) return context.addIssue(problem);
    }
  });
}

function problemIn(line: string, { words, passages }: Vocabulary): string | undefined {
  for (const [placeholder, name = ''] of line.matchAll(/\{([^{}]*)\}/g)) {
    if (Object.hasOwn(passages, name)) {
      if (!PASSAGE_LINE.test(line)) return `Put ${placeholder} on a line of its own`;
    } else if (!Object.hasOwn(words, name)) {
      const known = Object.keys({ ...words, ...passages }).map((each) => `{${each}}`);
      return `${placeholder} can’t be filled in here. Use one of ${known.join(', ')}`;
    }
  }
  const isInLink = /(?:\]\(|https?:\/\/)[^\s)]*\{\w+\}/.test(line);
  return isInLink ? 'Take the placeholder out of the link’s address' : undefined;
}

/** The values travel beside the Markdown and are put in after it is rendered, so that they stay text. */
export function filledIn(
  wording: Wording,
  values: PlaceholderValues,
  passages: Readonly<Record<string, MailBlock>> = {},
): { subject: string; body: MailBlock[] } {
  const body: MailBlock[] = [];
  let prose: string[] = [];
  const endProse = (): void => {
    const markdown = prose.join('\n').trim();
    const used = Object.entries(values).filter(([name]) => markdown.includes(`{${name}}`));
    if (markdown) body.push({ markdown, values: Object.fromEntries(used) });
    prose = [];
  };
  for (const line of wording.body.split('\n')) {
    const passage = passages[PASSAGE_LINE.exec(line)?.[1] ?? ''];
    if (passage === undefined) {
      prose.push(line);
    } else {
      endProse();
      body.push(passage);
    }
  }
  endProse();
  return { subject: fillIn(wording.subject, values), body };
}
