import { isUtf8 } from 'node:buffer';
import { decode } from 'iconv-lite';
import { UnreadableFile } from './sheet';

/** The code pages that can be chosen for a file that isn't Unicode. */
export const CODE_PAGES = {
  'windows-1252': 'Windows, Western European',
  macintosh: 'Macintosh',
  cp850: 'MS-DOS',
  'windows-1250': 'Windows, Central European',
  'windows-1251': 'Windows, Cyrillic',
  'utf-8': 'UTF-8, with damaged characters',
} as const;

export type CodePage = keyof typeof CODE_PAGES;

export interface DecodedText {
  readonly text: string;
  /** Undefined for Unicode. */
  readonly codePage?: CodePage;
  /** A word that suggests that the code page is the wrong one. */
  readonly garbled?: string;
}

const BYTE_ORDER_MARKS = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' };

/** What accented letters turn into under the wrong code page: signs inside words, stray capitals, long runs. */
const GARBLED =
  /[a-z](?![’´\s])[^\p{L}\0-\x7f][a-z]|[A-Z][‚„…†‡ˆ‰‹•–—˜›¡-¬¯-³][a-z]|[a-z][À-ÖØ-ÞŽŠŒŸ‚¢£¤¡]|[À-ÿ]{4}|\ufffd/gu;

export function decodeText(bytes: Buffer, chosen?: CodePage): DecodedText {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: refuseBinary(decode(bytes, wide)) };
  if (isUtf8(bytes)) return { text: refuseBinary(decode(bytes, 'utf8')) };

  const codePage = chosen ?? 'windows-1252';
  const text = refuseBinary(decodeLines(bytes, codePage));
  return { text, codePage, garbled: chosen ? undefined : garbledWord(text) };
}

function wideEncodingOf(bytes: Buffer): 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1] as ReturnType<typeof wideEncodingOf>;
  // Without a mark, UTF-16 shows in the zero byte beside each Latin letter.
  const sample = [...bytes.subarray(0, 200)];
  const zeros = (parity: number): number => sample.filter((byte, at) => !byte && at % 2 === parity).length;
  if (Math.max(zeros(0), zeros(1)) <= sample.length / 4) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

/** A file that two programs have added to may be UTF-8 in some lines only. */
function decodeLines(bytes: Buffer, codePage: CodePage): string {
  return bytes.toString('latin1').replace(/[^\r\n]+/g, (line) => {
    if (!/[\x80-\xff]/.test(line)) return line;
    const lineBytes = Buffer.from(line, 'latin1');
    return decode(lineBytes, isUtf8(lineBytes) ? 'utf8' : codePage);
  });
}

function garbledWord(text: string): string | undefined {
  const at = text.search(GARBLED);
  if (at < 0) return undefined;
  const before = /[^\s,;"]*$/.exec(text.slice(Math.max(0, at - 20), at))?.[0] ?? '';
  return before + (/^[^\s,;"]*/.exec(text.slice(at, at + 20))?.[0] ?? '');
}

function refuseBinary(text: string): string {
  const start = text.slice(0, 2000);
  if (!/^%PDF|^\s*[<{]/.test(start) && start.split('\0').length < 4) return text;
  throw new UnreadableFile('This is not a CSV or Excel file. Save it from a spreadsheet as .xlsx or .csv.');
}
