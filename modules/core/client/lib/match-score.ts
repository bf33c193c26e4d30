import { fold } from '../../src/text/fold';

/** How well typed text picks a label, whatever its case and accents: 0 for not at all, 4 for exactly. */
export function matchScore(label: string, typed: string): number {
  const [text, wanted] = [label, typed].map((each) => fold(each.replace(/[()/]/g, ' '))) as [string, string];
  if (text === wanted) return 4;
  if (text.startsWith(wanted)) return 3;
  const words = wanted.split(' ');
  if (words.every((word) => ` ${text}`.includes(` ${word}`))) return 2;
  return words.every((word) => text.includes(word)) ? 1 : 0;
}
