import { fold, type Parsed } from '#core';

export interface DefendantName {
  readonly surnames: string;
  readonly givenNames: string;
}

const MAX_LENGTH = 100;

/** Reads "Surnames, Given names". The comma of "Smith, Jr., John" belongs to the surname. */
export function parseDefendantName(typed: string): Parsed<DefendantName> {
  const text = typed
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/ ?[,，،] ?/g, ', ')
    .replace(/[, ]+$/, '')
    .trim();
  const [, surnames = '', givenNames = ''] =
    /^([^,]*(?:, (?:jr|sr|ii|iii|iv)\.?(?=,|$))?)(?:, (.*))?$/i.exec(text) ?? [];
  if (!/[\p{L}\p{N}]/u.test(surnames))
    return { problem: 'Enter each defendant as surnames, a comma, then given names' };
  if ([...surnames].length > MAX_LENGTH || [...givenNames].length > MAX_LENGTH) {
    return {
      problem: `A defendant's surnames and given names can each have ${MAX_LENGTH} characters at most`,
    };
  }
  return { value: { surnames, givenNames } };
}

export function formatDefendantName({ surnames, givenNames }: DefendantName): string {
  return givenNames ? `${surnames}, ${givenNames}` : surnames;
}

export function keysOfName({ surnames, givenNames }: DefendantName): {
  surnamesKey: string;
  givenNamesKey: string;
} {
  return { surnamesKey: fold(surnames), givenNamesKey: fold(givenNames) };
}
