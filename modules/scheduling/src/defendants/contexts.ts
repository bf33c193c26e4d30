import { type CaseNumber, caseNumberIn, counted, docketOf, groupBy, type Lists } from '#core';
import type { NameUse } from './name-uses';

/** One case before one judge: the unit in which a name can be changed, since namesakes share a row. */
export interface Context {
  readonly key: string;
  readonly caseNumber: CaseNumber | null;
  readonly docket: string;
  readonly judge: string;
  /** "2 events, 1 request". */
  readonly records: string;
}

export function contextKeyOf(use: NameUse): string {
  return `${docketOf(use)}/${use.judgeId ?? ''}`;
}

export function contextsOf(uses: readonly NameUse[], { judges }: Lists): Context[] {
  return [...groupBy(uses, contextKeyOf)].flatMap(([key, [first, ...others]]) =>
    first
      ? {
          key,
          caseNumber: caseNumberIn(first),
          docket: docketOf(first),
          judge: judges.find(first.judgeId)?.name ?? '',
          records: inWords([first, ...others]),
        }
      : [],
  );
}

export function inWords(uses: readonly NameUse[]): string {
  return [...groupBy(uses, ({ link }) => link.subject)]
    .map(([subject, { length }]) => counted(length, subject))
    .join(', ');
}
