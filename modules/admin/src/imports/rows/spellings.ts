import { fold } from '#core';
import { areNear } from '../../records/near-names';
import type { NameParts } from '../values/names';

const wordsOf = (text: string): string[] =>
  fold(text.replace(/\.(?=\p{L})/gu, '. '))
    .split(' ')
    .filter(Boolean);
const marksIn = (text: string): number => text.match(/[^\0-\x7f’]/g)?.length ?? 0;

export function spoken({ firstName, middleName, lastName }: NameParts): string {
  return [firstName, middleName, lastName].filter(Boolean).join(' ');
}

/** The first and last words, which stay the same however a name is divided or shortened. */
export function outlineOf(name: string): string {
  const words = wordsOf(name);
  return `${words[0]} ${words.at(-1)}`;
}

/** Whether a file's spelling is only the stored one in other case, without its accents, or cut short. */
export function addsNothingTo(stored: string, written: string): boolean {
  const [full, short] = [wordsOf(stored), wordsOf(written)];
  if (full.join(' ') === short.join(' ')) return marksIn(written) <= marksIn(stored);
  return short.every((word, at) => word === full[at] || word === full[at]?.[0]);
}

/** John Roe may be John A. Roe or John Alan Roe, but John B. Roe is another man. */
export function mayBeOnePerson(a: NameParts, b: NameParts): boolean {
  if (fold(spoken(a)) === fold(spoken(b))) return true;
  const [ofA, ofB] = [a, b].map(({ firstName, middleName }) => wordsOf(`${firstName} ${middleName}`));
  const agrees = (word: string, other = word): boolean =>
    word === other || word === other[0] || word[0] === other;
  return (
    fold(a.lastName) === fold(b.lastName) &&
    ofA?.[0] === ofB?.[0] &&
    Boolean(ofA?.every((word, at) => agrees(word, ofB?.[at])))
  );
}

/** For two names with one e-mail address: a new last name or a corrected first one, but not a spouse or a colleague. */
export function mayBeRenamed(a: NameParts, b: NameParts): boolean {
  const [first, other] = [fold(a.firstName), fold(b.firstName)];
  if (first === other) return first !== '' || areNear(fold(a.lastName), fold(b.lastName));
  const isAlike = first.startsWith(other) || other.startsWith(first) || areNear(first, other);
  return isAlike && fold(a.lastName) === fold(b.lastName);
}
