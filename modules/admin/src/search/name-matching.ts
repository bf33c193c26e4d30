import { fold } from '#core';
import { type DefendantName, parseDefendantName } from '#scheduling';

const MOST_WORDS_REORDERED = 6;

/** Whether each typed word begins a word of the name, in any order. */
export function answersTo(name: string, typed: string): boolean {
  const words = fold(name).split(' ');
  const wanted = fold(typed);
  return wanted !== '' && wanted.split(' ').every((start) => words.some((word) => word.startsWith(start)));
}

/** The ways to read what was typed as a defendant. Without a comma, the given names may stand first or last. */
export function readingsOf(typed: string): DefendantName[] {
  const parsed = parseDefendantName(typed);
  if ('problem' in parsed) return [];
  const words = parsed.value.surnames.split(' ');
  if (parsed.value.givenNames || words.length > MOST_WORDS_REORDERED) return [parsed.value];
  const splits = words.slice(1).flatMap((_, index) => {
    const [first, last] = [words.slice(0, index + 1).join(' '), words.slice(index + 1).join(' ')];
    return [
      { surnames: last, givenNames: first },
      { surnames: first, givenNames: last },
    ];
  });
  const readings = [parsed.value, ...splits.filter(({ surnames }) => fold(surnames) !== '')];
  return [...new Map(readings.map((name) => [JSON.stringify(name), name])).values()];
}
