import { fold, type Parsed } from '#core';

const YES = new Set('yes y true t 1 x on active current senior checked si ✓ ✔ ☑ ✅'.split(' '));
const NO = new Set('no n false f 0 off inactive retired former unchecked ✗ ✘ ☐ ❌'.split(' '));

/** Where ZIP codes begin with the zero that a spreadsheet drops. */
const ZERO_STATES = /^(ct|conn|ma|me|nh|nj|ny|pr|ri|vi|vt|new |puerto|rhode|vermont|virgin i)/i;

export function readYesOrNo(text: string): Parsed<boolean> {
  const word = fold(text.replace(/\.0+$|\ufe0f/g, ''));
  return YES.has(word) || NO.has(word) ? { value: YES.has(word) } : { problem: 'Write yes or no' };
}

/** What people write in a cell to say that it is empty. */
export function meansNothing(text: string): boolean {
  return /^(n\/?a|n\.a\.|#n\/a|none|null|nan|unknown|tbd|\?+|\p{Pd}+)$/iu.test(text);
}

export function isFormulaError(text: string): boolean {
  return /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|#+)$/.test(text);
}

/** From "Jane Roe <jane@court.example>" or a link. */
export function bareAddress(text: string): string {
  return (/^[^<>@]*<([^<>]+)>$/.exec(text)?.[1] ?? text).replace(/^mailto:|[;,]$/gi, '');
}

/** From a link, or from a number that a program has written with decimals. */
export function barePhone(text: string): string {
  return text.replace(/^(tel:|')|(?<=^\d{10,11})\.0+$/gi, '');
}

export function wholeZip(text: string, state: string): string {
  const zip = text.replace(/(?<=^\d+)\.0+$/, '');
  return /^\d{3,4}$/.test(zip) && ZERO_STATES.test(state) ? zip.padStart(5, '0') : zip;
}
