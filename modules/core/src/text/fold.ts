import { normalized } from './normalize';

/** Letters that Unicode doesn't decompose into a base and an accent. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};

const KEY_LENGTH = 290;

/** The key by which a name is searched and ordered: no case, accents or apostrophes, and a hyphen is a space. */
export function fold(text: string): string {
  const plain = normalized(text, 'NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/['’‘`ʻʼ.\p{Cf}]/gu, '')
    .replace(/[ßæœþøłđðħıς]/g, (letter) => PLAIN[letter] ?? letter)
    .replace(/[\s\p{Pd},]+/gu, ' ');
  const key = normalized(plain).trim();
  // Decomposing can lengthen text past the key's column.
  return key.length > KEY_LENGTH ? [...key].slice(0, KEY_LENGTH).join('').trim() : key;
}

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** Orders names as people expect, with courtroom 9A before 11A. */
export const compareNames: (a: string, b: string) => number = (a, b) => collator.compare(a, b);
