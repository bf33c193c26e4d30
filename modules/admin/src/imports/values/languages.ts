import type { Credential, Language, Lists, Parsed } from '#core';
import { NameList } from './name-list';

/** Between languages, but not within the parentheses of "Spanish (AO)". */
const SEPARATOR = /(?:[,/&+]|\band\b)(?![^()]{0,60}\))/i;
const WITH_CREDENTIAL = /^(.+?) *(?:[([]([^()]+)[)\]]|(?: \p{Pd}|:) *(.+))$/u;
const MAX_LENGTH = 2000;

type Pair = readonly [language: Language, credential?: Credential];

/** Reads cells such as "Spanish (AO); French / Italian". */
export class LanguageReader {
  private readonly languages: NameList<Language>;
  private readonly credentials: NameList<Credential>;

  constructor(private readonly lists: Lists) {
    this.languages = new NameList(lists.languages.all, 'language');
    this.credentials = new NameList(lists.credentials.all, 'credential');
  }

  /** As the interpreter's form sends them. The stored languages stay, and so does a credential that the row omits. */
  read(cell: string, credentials: string, stored: readonly string[]): Parsed<string[]> {
    if (cell.length > MAX_LENGTH) return { problem: 'This is too long to be a list of languages' };
    const pairs = allParsed(this.piecesOf(cell).map((piece) => this.pairIn(piece)));
    const apart = allParsed(split(credentials, /[,;/|\n]/).map((text) => this.credential(text)));
    if ('problem' in pairs) return pairs;
    if ('problem' in apart) return apart;
    if (apart.value.length > 0 && apart.value.length !== pairs.value.length) {
      return {
        problem: `It is not clear which language the credential “${credentials}” is for. Write it after the language, as in “Spanish (AO); French”`,
      };
    }
    const held = new Map(stored.map((value) => value.split(':') as [string, string]));
    for (const [index, [{ id }, credential = apart.value[index]]] of pairs.value.entries())
      held.set(String(id), String(credential?.id ?? held.get(String(id)) ?? ''));
    return { value: [...held].map((pair) => pair.join(':')).sort() };
  }

  /** A language's own name may have a comma or an "and" in it. */
  private piecesOf(cell: string): string[] {
    const isOne = (text: string): boolean =>
      [text, WITH_CREDENTIAL.exec(text)?.[1] ?? text].some((name) => this.languages.named(name).length > 0);
    return split(cell, /[;|\n]/).flatMap((part) => {
      const pieces = split(part, SEPARATOR);
      return !pieces.every(isOne) && isOne(part) ? [part] : pieces;
    });
  }

  private pairIn(piece: string): Parsed<Pair> {
    const [, name = piece, enclosed, after = enclosed] =
      (this.languages.named(piece).length === 0 && WITH_CREDENTIAL.exec(piece)) || [];
    const language = this.languages.exactly(name);
    if ('problem' in language) return language;
    const credential = after ? this.credential(after) : { value: undefined };
    return 'problem' in credential ? credential : { value: [language.value, credential.value] };
  }

  private credential(text: string): Parsed<Credential> {
    const short = text.replaceAll('.', '').toLowerCase();
    const value = this.lists.credentials.all.find(({ abbreviation }) => abbreviation.toLowerCase() === short);
    return value ? { value } : this.credentials.loosely(text);
  }
}

export function split(text: string, separator: RegExp): string[] {
  return text.split(separator).flatMap((piece) => piece.replace(/\s+/g, ' ').trim() || []);
}

/** The values, or the first problem. */
export function allParsed<T>(results: readonly Parsed<T>[]): Parsed<T[]> {
  const failure = results.find((result) => 'problem' in result);
  return failure ?? { value: results.flatMap((result) => ('value' in result ? [result.value] : [])) };
}
