import {
  type CaseColumns,
  caseColumnsOf,
  type IsoDate,
  isIsoDate,
  type IsoTime,
  type OldRow,
  parseCaseNumber,
} from '#core';
import type { Oddity, Tally } from '../report';
import { decodeEntities } from './decode-entities';
import type { OldValues } from './old-database';
import { OLD_TABLES, SECRET_COLUMNS } from './old-tables';

export interface RowContext {
  readonly thisYear: number;
  readonly oddities: Oddity[];
  readStamp(text: string): Date | undefined;
  idsOf(table: string): Map<number, number>;
}

export class SourceRow implements OldRow {
  readonly id: number;
  readonly key: string;

  constructor(
    private readonly table: string,
    private readonly values: OldValues,
    private readonly tally: Tally,
    private readonly context: RowContext,
    ordinal: number,
  ) {
    this.id = Number(values.id);
    const key = OLD_TABLES.get(table)?.key ?? [];
    this.key = key.map((column) => this.raw(column)).join('/') || `row ${ordinal}`;
  }

  raw(column: string): string {
    return this.values[column] ?? '';
  }

  text(column: string, maxLength: number): string {
    return this.fitted(column, this.raw(column), maxLength);
  }

  decoded(column: string, maxLength: number): string {
    return this.fitted(column, decodeEntities(this.raw(column)), maxLength);
  }

  number(column: string): number | null {
    return this.read(column, 'a whole number', (text) => (/^-?\d+$/.test(text) ? Number(text) : undefined));
  }

  flag(column: string): boolean {
    return Boolean(this.number(column));
  }

  date(column: string): IsoDate | null {
    return this.read(column, 'a date', (text) =>
      isIsoDate(text.slice(0, 10)) ? text.slice(0, 10) : undefined,
    );
  }

  time(column: string): IsoTime | null {
    return this.read(column, 'a time of day', (text) => /^([01]\d|2[0-3]):[0-5]\d/.exec(text)?.[0]);
  }

  stamp(column: string): Date | null {
    return this.read(column, 'a date and time', (text) => this.context.readStamp(text));
  }

  docket(): CaseColumns {
    const text = this.raw('docket').trim();
    if (text === '') return caseColumnsOf(null);
    const parsed = parseCaseNumber(text, this.context.thisYear);
    if ('value' in parsed) return caseColumnsOf(parsed.value);
    this.note(`docket "${text}" is not a case number, and is kept as text`);
    return { ...caseColumnsOf(null), caseText: this.fitted('docket', text, 60) };
  }

  link(column: string, table: string): number | null {
    return this.read(column, `in ${table}`, (text) => this.context.idsOf(table).get(Number(text)));
  }

  note(text: string): void {
    const eventId = this.table === 'events' ? this.id : Number(this.raw('event_id'));
    this.context.oddities.push({ where: `${this.table} ${this.key}`, text, eventId });
  }

  mergeInto(id?: number): undefined {
    if (id !== undefined) this.context.idsOf(this.table).set(this.id, id);
    this.tally.merged++;
  }

  leaveOut(reason: string): undefined {
    const isWhole = this.tally.from === this.table;
    const shown = Object.entries(this.values).filter(
      ([column, value]) => value && !SECRET_COLUMNS.includes(column),
    );
    this.note(`left out, since ${reason}${isWhole ? `: ${JSON.stringify(Object.fromEntries(shown))}` : ''}`);
    this.tally.leftOut++;
  }

  private read<T>(column: string, kind: string, parse: (text: string) => T | undefined): T | null {
    const text = this.raw(column);
    if (text === '') return null;
    const value = parse(text);
    if (value === undefined) this.note(`${column} "${text}" is not ${kind}`);
    return value ?? null;
  }

  private fitted(column: string, stored: string, maxLength: number): string {
    const text = stored.normalize('NFC').replaceAll('\r\n', '\n').trim();
    if (text.length <= maxLength || [...text].length <= maxLength) return text;
    this.note(`${column} is cut to ${maxLength} characters. In full: ${text}`);
    return [...text].slice(0, maxLength).join('');
  }
}
