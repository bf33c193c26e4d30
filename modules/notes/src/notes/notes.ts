import { Between, Not } from 'typeorm';
import { Database, type IsoDate } from '#core';
import { injectable } from '#mvc';
import { Note, NOTE_KINDS, type Period, periodOf, searchWords, titleOf } from './note';

/** What stands for a period, whether or not anyone has written for it. One that was never written has version 0. */
export interface PeriodNote extends Period, Pick<Note, 'content' | 'version'> {
  readonly title: string;
  readonly row: Note | null;
}

const MAX_SEARCH_WORDS = 12;

/** Reads notes. */
@injectable()
export class Notes {
  constructor(private readonly database: Database) {}

  async of({ kind, date }: Period): Promise<PeriodNote> {
    const row = await this.database.reader.findOneBy(Note, { kind, date });
    const title = titleOf({ kind, date });
    return { kind, date, title, row, content: row?.content ?? '', version: row?.version ?? 0 };
  }

  /** The day's and then its week's. */
  on(date: IsoDate): Promise<PeriodNote[]> {
    return Promise.all(NOTE_KINDS.map((kind) => this.of(periodOf(kind, date))));
  }

  periodsWithNotes(first: IsoDate, last: IsoDate): Promise<Period[]> {
    return this.database.reader.find(Note, {
      select: { kind: true, date: true },
      where: { date: Between(first, last), content: Not('') },
    });
  }

  async count(typed: string): Promise<number> {
    const [row] = await this.holding<{ total: number }>(typed, 'COUNT(*) AS total');
    return row?.total ?? 0;
  }

  /** The notes that hold every word, in any case and with or without accents. Latest first. */
  search(typed: string, { skip, take }: { skip: number; take: number }): Promise<Period[]> {
    return this.holding(
      typed,
      'kind, date, content',
      `ORDER BY date DESC, kind LIMIT ${take} OFFSET ${skip}`,
    );
  }

  private holding<Row>(typed: string, columns: string, order = ''): Promise<Row[]> {
    const words = searchWords(typed).slice(0, MAX_SEARCH_WORDS);
    const conditions = ["content <> ''", ...words.map(() => 'INSTR(content_key, ?) > 0')].join(' AND ');
    return this.database.select(`SELECT ${columns} FROM notes WHERE ${conditions} ${order}`, words, {
      isSlow: true,
    });
  }
}
