import { fold, groupBy, type Parsed } from '#core';
import { areNear } from '../../records/near-names';

export interface Entry {
  readonly id: string | number;
  readonly name: string;
  readonly active: boolean;
}

/** Other names for what a new office's lists hold. One counts only while the list has an entry of that name. */
const OTHER_NAMES = {
  USDJ: 'district, district judge, senior district judge, chief district judge, senior judge, dj',
  USMJ: 'magistrate, magistrate judge, chief magistrate judge, mj',
  USBJ: 'bankruptcy, bankruptcy judge, chief bankruptcy judge',
  'contract court interpreter': 'contractor, freelance, freelancer, per diem',
  'staff court interpreter': 'employee',
  'defense attorney': 'defense counsel, cja, cja attorney, federal defender, public defender',
  AUSA: 'assistant attorney, prosecutor',
  USPO: 'probation, probation officer',
  'Courtroom Deputy': 'crd, deputy clerk, courtroom deputy clerk',
  'AOUSC-certified': 'federally certified, federal, fcci, fcice, uscci',
  'American Sign Language': 'asl',
  Spanish: 'espanol',
  Farsi: 'persian, persian farsi, farsi persian',
  Mandarin: 'mandarin chinese, chinese mandarin',
  Cantonese: 'cantonese chinese, chinese cantonese',
  Fuzhou: 'foochow, fuzhounese',
  'Haitian Creole': 'creole haitian, haitian, kreyol',
  Tagalog: 'filipino',
};

const keyOf = (name: string): string => fold(name.replace(/[()_]/g, ' '));

const USUAL_NAME = new Map(
  Object.entries(OTHER_NAMES).flatMap(([name, others]) =>
    others.split(', ').map((other) => [other, keyOf(name)]),
  ),
);

/** Finds the entry of a list that a cell names. */
export class NameList<T extends Entry> {
  private readonly byKey: Map<string, T[]>;

  constructor(
    private readonly entries: readonly T[],
    private readonly noun: string,
  ) {
    this.byKey = groupBy(entries, ({ name }) => keyOf(name));
  }

  /** By its name or another usual one, without regard to case and accents. */
  named(text: string): T[] {
    const key = keyOf(text);
    const usual = USUAL_NAME.get(key.replace(/\b(us|united states) /, ''));
    return this.byKey.get(key) ?? this.byKey.get(usual ?? '') ?? [];
  }

  exactly(text: string): Parsed<T> {
    return this.theOne(text, this.named(text));
  }

  /** Also by some of its words, if no other entry has them: "staff" for "staff court interpreter". */
  loosely(text: string): Parsed<T> {
    const named = this.named(text);
    if (named.length > 0) return this.theOne(text, named);
    const words = keyOf(text).split(' ');
    const having = [...this.byKey].filter(([key]) => words.every((word) => key.split(' ').includes(word)));
    return this.theOne(
      text,
      having.flatMap(([, entries]) => entries.filter(({ active }) => active)),
    );
  }

  private theOne(text: string, found: readonly T[]): Parsed<T> {
    const names = (entries: readonly T[]): string => entries.map(({ name }) => name).join('; ');
    if (found.length > 1) return { problem: `It could be any of these: ${names(found.slice(0, 5))}` };
    if (found[0]) return { value: found[0] };

    const key = keyOf(text);
    const near = [...this.byKey].find(([other]) => areNear(other, key))?.[1][0];
    const offered = this.entries.filter(({ active }) => active);
    const advice = near
      ? `If it is ${near.name}, correct it. If not, add it first`
      : offered.length > 0 && offered.length <= 12
        ? `Use one of these, or add it first: ${names(offered)}`
        : 'Correct it, or add it first';
    return { problem: `There is no ${this.noun} “${text}” on the list. ${advice}` };
  }
}
