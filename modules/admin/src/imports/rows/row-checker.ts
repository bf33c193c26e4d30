import { type Changes, type FieldErrors, InvalidInput, notesOn, pauser } from '#core';
import type { Checked } from '../../records/record-book';
import type { Stored } from '../../records/record-kind';
import { MAX_CELL_LENGTH, type SheetRow } from '../files/sheet';
import type { Book, Details } from '../kinds';
import type { Outcome } from '../outcomes';
import type { Reading } from '../reading';
import { hasTaxpayerNumber, masked, withoutTaxpayerNumbers } from '../values/private-numbers';
import { CellReader, type FormValues } from './cell-reader';
import { type Cells, cellsOf, isTotal } from './cells';
import type { Known, Matcher } from './matcher';
import { NamedMatcher } from './named-matcher';
import { PersonMatcher } from './person-matcher';
import type { UnsavedPeers } from './unsaved-peers';

const QUOTED_LENGTH = 80;
const TAXPAYER_NUMBER =
  'This would store what looks like a Social Security number where all staff can read it. Leave its column out.';
const NAMESAKE = 'The name is on record with another e-mail address. Is this the same person?';

/** A record that the file adds or changes, however many of its rows are about it. */
export interface Draft {
  /** Below zero if it is new. */
  readonly id: number;
  readonly before: Stored<Details> | undefined;
  details: Details;
  changes: Changes;
  readonly changed: string[];
  readonly notes: string[];
}

/** Tries a file's rows against the record's book, which holds the rules. It saves nothing. */
export class RowChecker {
  readonly drafts = new Map<number, Draft>();
  private reader: CellReader;
  private readonly matcher: Matcher;

  constructor(
    private book: Book,
    private readonly peers: UnsavedPeers,
    private readonly reading: Reading,
    private readonly fileName: string,
  ) {
    this.reader = new CellReader(book, reading.dateOrder);
    this.matcher = this.newMatcher();
  }

  async prepare(): Promise<void> {
    const pause = pauser();
    const records = await this.book.all();
    await this.peers.load(records);
    for (const stored of records) {
      this.matcher.remember({ stored, givenIn: new Map() });
      await pause();
    }
    for (const row of this.reading.rows) {
      this.matcher.foresee?.(cellsOf(row, this.reading.mapping));
      await pause();
    }
  }

  /** So that later rows can refer to what earlier ones have added. */
  reopen(book: Book): void {
    this.book = book;
    this.reader = new CellReader(book, this.reading.dateOrder);
  }

  async check(row: SheetRow): Promise<Outcome> {
    const cells = cellsOf(row, this.reading.mapping);
    const written =
      cells.name ?? cells.fullName ?? [cells.lastName, cells.firstName].filter(Boolean).join(', ');
    const outcome = { row: row.number, name: withoutTaxpayerNumbers(shortened(written)), changes: {} };
    if (isTotal(row)) return { ...outcome, result: 'skipped', remarks: ['It is a total.'] };
    if (Object.keys(cells).length === 0)
      return { ...outcome, result: 'skipped', remarks: ['It has nothing in the columns that are read.'] };
    try {
      this.checkShape(row, cells);
      const { outcome: result, details, changes, warnings } = await this.draft(row, cells);
      const [formerAddress] = changes[this.book.properties.email?.label ?? ''] ?? [];
      const remarks = [
        ...(formerAddress ? [NAMESAKE] : []),
        ...(hasTaxpayerNumber(changes) ? [TAXPAYER_NUMBER] : []),
        ...warnings.map(({ text }) => text),
      ];
      return {
        row: row.number,
        result,
        name: withoutTaxpayerNumbers(this.book.nameOf(details)),
        changes: masked(changes),
        remarks,
      };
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

  private async draft(row: SheetRow, written: Cells): Promise<Checked<Details>> {
    const { known, cells } = this.matcher.match(written);
    const before = known?.stored;
    const values = this.valuesOf(cells, known);
    const checked = await this.book.check(values, before);
    if (known) refuseContradiction(known, checked.changes);

    const { details } = checked;
    const id = before?.id ?? -row.number;
    const personId = this.reading.kind.isPerson && !details.generic ? id : undefined;
    const stored = { version: 1, personId, ...before, id, details };
    const record = Object.assign(known ?? { givenIn: new Map<string, number>() }, { stored });
    this.matcher.remember(record);
    if (checked.outcome !== 'unchanged') {
      this.peers.note(stored);
      const draft = this.drafts.get(id) ?? { id, before, details, changes: {}, changed: [], notes: [] };
      const changes = draft.before === before ? checked.changes : this.book.changesTo(draft.before, details);
      this.drafts.set(id, Object.assign(draft, { details, changes }));
      if (before) draft.changed.push(...checked.changed);
      draft.notes.push(`Imported from ${this.fileName}, row ${row.number}`, ...notesOn(checked.warnings));
    }
    for (const [name, { label }] of this.book.entries)
      if (cells[name] || (name in values && name !== this.reading.kind.assumable))
        record.givenIn.set(label, row.number);
    return checked;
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
    for (const [column, [name]] of this.book.entries.entries()) {
      if (cells[name] === undefined || cells[name] !== exported[column] || cells.credential) continue;
      delete values[name];
      delete errors[name];
    }
    if (Object.keys(errors).length === 0) return values;
    // The book won't see this row, so its fields are asked here, for the user to learn of every fault at once.
    for (const [name, { field }] of this.book.entries) {
      const problem = name in values && field.safeParse(values[name]).error?.issues[0]?.message;
      if (problem) errors[name] = problem;
    }
    throw new InvalidInput(errors);
  }

  private newMatcher(): Matcher {
    const { kind, mapping, choices } = this.reading;
    if (kind.isPerson) {
      return new PersonMatcher({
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
    return this.book.entries.every(([name, property]) => {
      const read = name in values ? property.field.safeParse(values[name]).data : known.stored.details[name];
      return JSON.stringify(read) === JSON.stringify(known.stored.details[name]);
    });
  }

  private reasonsIn(errors: FieldErrors, cells: Cells): string[] {
    return Object.entries(errors).map(([name, message]) => {
      const label = this.reading.targets.find((target) => target.name === name)?.label;
      const subject = cells[name] ? `${label} “${withoutTaxpayerNumbers(shortened(cells[name]))}”` : label;
      return `${subject ? `${subject}: ` : ''}${withoutTaxpayerNumbers(String(message))}.`;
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
