import { type Actor, type Changes, type FieldErrors, InvalidInput } from '#core';
import type { Saved } from '../../records/record-book';
import type { SheetRow } from '../files/sheet';
import { type Book, type Details, propertiesOf } from '../kinds';
import type { Outcome } from '../outcomes';
import type { Reading } from '../reading';
import { CellReader, type FormValues } from './cell-reader';
import { type Cells, cellsOf, isTotal } from './cells';
import type { Known, Matcher } from './matcher';
import { NamedMatcher } from './named-matcher';
import { PersonMatcher } from './person-matcher';

const QUOTED_LENGTH = 80;
const MAX_CELL_LENGTH = 10_000;
const NAMESAKE = 'The name is on record with another e-mail address. Is this the same person?';

/** Saves a file's rows through the record's book, which holds the rules. It lives for one write. */
export class RowSaver {
  private reader: CellReader;
  private readonly matcher: Matcher;

  constructor(
    private book: Book,
    private readonly reading: Reading,
    private readonly actor: Actor,
    private readonly fileName: string,
  ) {
    this.reader = new CellReader(book, reading.dateOrder);
    this.matcher = this.newMatcher();
  }

  async loadRecords(): Promise<void> {
    for (const stored of await this.book.all()) this.matcher.remember({ stored, givenIn: new Map() });
  }

  /** So that later rows can refer to what earlier ones have added. */
  reopen(book: Book): void {
    this.book = book;
    this.reader = new CellReader(book, this.reading.dateOrder);
  }

  async save(row: SheetRow): Promise<Outcome> {
    const cells = cellsOf(row, this.reading.mapping);
    const written =
      cells.name ?? cells.fullName ?? [cells.lastName, cells.firstName].filter(Boolean).join(', ');
    const outcome = { row: row.number, name: shortened(written), changes: {} };
    if (isTotal(row)) return { ...outcome, result: 'skipped', remarks: ['It is a total.'] };
    if (Object.keys(cells).length === 0)
      return { ...outcome, result: 'skipped', remarks: ['It has nothing in the columns that are read.'] };
    try {
      this.checkShape(row, cells);
      const { outcome: result, details, changes, warnings } = await this.store(row, cells);
      const [formerAddress] = changes[this.book.properties.email?.label ?? ''] ?? [];
      const remarks = [...(formerAddress ? [NAMESAKE] : []), ...warnings.map(({ text }) => text)];
      return { row: row.number, result, name: this.book.nameOf(details), changes, remarks };
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      return { ...outcome, result: 'refused', remarks: this.reasonsIn(error.errors, cells) };
    }
  }

  private checkShape(row: SheetRow, cells: Cells): void {
    const { header, workbook } = this.reading;
    if (workbook.isText && header && row.cells.slice(header.cells.length).some(Boolean)) {
      throw new InvalidInput({
        row: 'It has more cells than there are headings. Put quotation marks round a cell that has a comma in it',
      });
    }
    const endless = Object.keys(cells).find((name) => (cells[name] ?? '').length > MAX_CELL_LENGTH);
    if (endless) throw new InvalidInput({ [endless]: 'This is far too long' });
    const damaged = Object.keys(cells).find((name) => /\ufffd|[ÂÃ][\x80-\xbf]|â€/.test(cells[name] ?? ''));
    if (damaged)
      throw new InvalidInput({ [damaged]: 'Saving in the wrong encoding has spoiled this. Type it again' });
  }

  private async store(row: SheetRow, written: Cells): Promise<Saved<Details>> {
    const { known, cells } = this.matcher.match(written);
    // Only the book knows all of a record that an earlier row has added, such as a judge's person.
    if (known && known.givenIn.size > 0) known.stored = await this.book.get(known.stored.id);
    const before = known?.stored;
    const values = this.valuesOf(cells, known);
    const notes = [`Imported from ${this.fileName}, row ${row.number}`];
    const saved = await this.book.save(this.actor, values, { before, accepted: 'all', notes });

    const stored = { version: 1, ...before, id: saved.id, details: saved.details };
    const record = Object.assign(known ?? { givenIn: new Map<string, number>() }, { stored });
    this.matcher.remember(record);
    refuseContradiction(record, saved.changes);
    for (const [name, { label }] of propertiesOf(this.book))
      if (cells[name] || (name in values && name !== this.reading.kind.assumable))
        record.givenIn.set(label, row.number);
    return saved;
  }

  /** A cell that says what an export would say is passed over, since older data need not meet today's rules. */
  private valuesOf(cells: Cells, known: Known | undefined): FormValues {
    const { kind, choices } = this.reading;
    const assumed = !known && kind.assumable && choices.assume ? { [kind.assumable]: choices.assume } : {};
    const { values, errors } = this.reader.read(
      { ...assumed, ...cells },
      known ? this.book.valuesOf(known.stored.details) : {},
    );
    const [exported = []] = known ? (this.book.tableOf([known.stored]).rows as string[][]) : [];
    for (const [column, [name]] of propertiesOf(this.book).entries()) {
      if (cells[name] === undefined || cells[name] !== exported[column] || cells.credential) continue;
      delete values[name];
      delete errors[name];
    }
    if (Object.keys(errors).length === 0) return values;
    // The book won't see this row, so its fields are asked here, for the user to learn of every fault at once.
    for (const [name, { field }] of propertiesOf(this.book)) {
      const problem = name in values && field.safeParse(values[name]).error?.issues[0]?.message;
      if (problem) errors[name] = problem;
    }
    throw new InvalidInput(errors);
  }

  private newMatcher(): Matcher {
    const { kind, mapping, rows, choices } = this.reading;
    if (kind.isPerson) {
      return new PersonMatcher({
        rows: rows.map((row) => cellsOf(row, mapping)),
        surnames: choices.surnames,
        hasMiddleColumn: mapping.includes('middleName'),
        fits: (cells, known) => this.fits(cells, known),
      });
    }
    const buildingOf = ({ parentId }: Cells): number | null =>
      parentId ? Number(this.reader.choice('parentId', parentId)) : null;
    return new NamedMatcher(mapping.includes('parentId') ? buildingOf : undefined);
  }

  private fits(cells: Cells, known: Known): boolean {
    const values = this.valuesOf(cells, known);
    return propertiesOf(this.book).every(([name, property]) => {
      const read = name in values ? property.field.safeParse(values[name]).data : known.stored.details[name];
      return JSON.stringify(read) === JSON.stringify(known.stored.details[name]);
    });
  }

  private reasonsIn(errors: FieldErrors, cells: Cells): string[] {
    return Object.entries(errors).map(([name, message]) => {
      const label = this.reading.targets.find((target) => target.name === name)?.label;
      const subject = cells[name] ? `${label} “${shortened(cells[name])}”` : label;
      return `${subject ? `${subject}: ` : ''}${String(message)}.`;
    });
  }
}

/** Several rows may be about one record, as with a row for each language, so long as they agree. */
function refuseContradiction({ givenIn }: Known, changes: Changes): void {
  for (const [label, [was, now]] of Object.entries(changes)) {
    const isLost =
      typeof was === 'string' || was.some((member) => ![now].flat().some((each) => each.startsWith(member)));
    if (!isLost || !givenIn.has(label)) continue;
    throw new InvalidInput({
      row: `Row ${givenIn.get(label)} is about the same record, but under “${label}” it has “${[was].flat().join('; ')}”. Make them agree, or if they are two people, give each an e-mail address of their own`,
    });
  }
}

function shortened(text: string): string {
  const line = text.slice(0, 2 * QUOTED_LENGTH).replace(/[\s\p{Cc}]+/gu, ' ');
  return [...line].length > QUOTED_LENGTH ? `${[...line].slice(0, QUOTED_LENGTH).join('')}…` : line;
}
