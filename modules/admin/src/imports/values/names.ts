import { fold, type Parsed } from '#core';

export interface NameParts {
  readonly lastName: string;
  readonly firstName: string;
  readonly middleName: string;
}

/** Where the last name begins in a name such as Ana Pérez López, which doesn't show it. */
export const SURNAME_RULES = {
  'last-word': 'The last word is the last name (Mary Ann Roe)',
  'last-two': 'The last two words are (Ana Pérez López)',
} as const;

export type SurnameRule = keyof typeof SURNAME_RULES;

const TITLE =
  /^(?:(?:the )?honorable|(?:the )?hon\.|(?:(?:chief|senior|district|magistrate|bankruptcy) )*judge|(?:mrs?|ms|dr|prof)\.?|mx\.) (?=\S)/i;
const SUFFIX = /^(?:[JS][Rr]\.?|II|III|IV)$/;
const LETTERS_AFTER = /,? (?:esq\.?|ph\.?d\.?|u\.?s\.?[dmb]\.?j\.?)$/i;
const INITIALS = /^(?:\p{Lu}|(?:\p{L}\.-?)+)$/u;
const PARTICLES = new Set(
  'al bin da das de del della den der di do dos du el ibn la las le los st ter van von'.split(' '),
);

/** Reads "Last, First M." and "First M. Last". Titles are dropped, and Jr. or III stays with the last name. */
export function splitName(written: string, rule?: SurnameRule): Parsed<NameParts> {
  const { parts, suffix } = piecesOf(written);
  const [before = [], after, ...more] = parts;
  if (more.length > 0 || before.length === 0)
    return { problem: 'Write one name, as "Last, First" or "First Last"' };

  const start = after ? 0 : surnameStart(before, rule);
  if (start === undefined) {
    return {
      problem: `It is not clear where the last name begins. Write it as "Last, First", or choose how long names are read`,
    };
  }
  const lastName = [...before.slice(start), ...suffix].join(' ');
  return { value: { lastName, ...splitGivenNames((after ?? before.slice(0, start)).join(' ')) } };
}

/** A name's words without titles and commas, in the order in which they are said. */
export function spokenName(written: string): string {
  const { parts, suffix } = piecesOf(written);
  return [...parts.reverse().flat(), ...suffix].join(' ');
}

/** The middle name begins at an initial. Ana María and J. Paul stay whole, since that is what they are called. */
export function splitGivenNames(given: string): Omit<NameParts, 'lastName'> {
  const words = given.split(' ');
  const middle = words.findIndex((word, index) => index > 0 && INITIALS.test(word));
  if (middle < 0) return { firstName: given, middleName: '' };
  return { firstName: words.slice(0, middle).join(' '), middleName: words.slice(middle).join(' ') };
}

function piecesOf(written: string): { parts: string[][]; suffix: string[] } {
  const pieces = written.replace(/\s+/g, ' ').replace(LETTERS_AFTER, '').split(/[,，]/);
  const suffix: string[] = [];
  const parts = pieces.map((piece) => {
    const words = piece.trim().replace(TITLE, '').replace(TITLE, '').split(' ').filter(Boolean);
    if (SUFFIX.test(words.at(-1) ?? '')) suffix.push(...words.splice(-1));
    return words;
  });
  return { parts: parts.filter((words) => words.length > 0), suffix };
}

function surnameStart(words: readonly string[], rule: SurnameRule | undefined): number | undefined {
  const last = words.length - 1;
  if (last < 2) return last;
  const initial = words.slice(0, last).findLastIndex((word) => INITIALS.test(word));
  if (initial > 0) return initial + 1;

  // A particle belongs to the word that follows it, so "de la Cruz" counts as one.
  const starts = [...words.keys()].filter(
    (index) => index > initial + 1 && (index === 1 || !PARTICLES.has(fold(words[index - 1] ?? ''))),
  );
  if (starts.length <= 1) return starts[0] ?? last;
  return rule && starts.at(rule === 'last-word' ? -1 : -2);
}
