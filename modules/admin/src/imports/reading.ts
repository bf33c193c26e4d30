import { counted, type Option, pauser } from '#core';
import {
  findHeader,
  guessMapping,
  headingKey,
  type Mapping,
  mappingProblems,
  type Target,
} from './columns/mapping';
import type { Choices } from './choices';
import { targetsOf } from './columns/targets';
import { CODE_PAGES } from './files/decode-text';
import { type ParsedFile, parseFile } from './files/parse-file';
import { columnLetter, MAX_ROWS, type Sheet, type SheetRow, TOO_LONG, UnreadableFile } from './files/sheet';
import type { Book, ImportKind } from './kinds';
import { type DateOrder, weighDates } from './values/dates';
import { withoutDigits, withoutTaxpayerNumbers } from './values/private-numbers';

export interface Column {
  readonly letter: string;
  readonly heading: string;
  readonly target: string;
  readonly examples: readonly string[];
}

interface Assumable {
  readonly label: string;
  readonly options: readonly Option[];
  /** The option that a new record has unless another is chosen. */
  readonly initial: string | undefined;
}

/** A file as it is understood, before any record is looked at. */
export interface Reading {
  readonly kind: ImportKind;
  readonly choices: Choices;
  readonly workbook: ParsedFile['workbook'];
  readonly sheet: Sheet;
  readonly header: SheetRow | undefined;
  readonly rows: readonly SheetRow[];
  readonly targets: readonly Target[];
  readonly mapping: Mapping;
  /** Those that hold anything. */
  readonly columns: readonly Column[];
  /** Says which sheet and headings the mapping is for. */
  readonly layout: string;
  readonly dateOrder: DateOrder;
  readonly hasDates: boolean;
  readonly assumable: Assumable | undefined;
  /** What was taken for granted. */
  readonly notes: readonly string[];
  /** What must be settled before the rows can be tried. */
  readonly problems: readonly string[];
}

export async function readingOf(
  kind: ImportKind,
  book: Book,
  bytes: Buffer,
  choices: Choices,
): Promise<Reading> {
  const targets = targetsOf(kind, book);
  const { workbook, sheet } = await parseFile({
    bytes,
    targets,
    codePage: choices.encoding,
    sheet: choices.sheet,
  });
  const header =
    choices.headerRow === undefined
      ? findHeader(sheet.rows, targets)
      : sheet.rows.find(({ number }) => number === choices.headerRow);
  const rows = header ? await rowsBelow(header, sheet.rows) : sheet.rows;
  if (rows.length > MAX_ROWS) throw new UnreadableFile(TOO_LONG);

  const layout = `${sheet.name}:${header?.number ?? 0}`;
  const width = [...(header ? [header] : []), ...rows].reduce(
    (most, { cells }) => Math.max(most, cells.length),
    0,
  );
  const headings = Array.from({ length: width }, (_, column) => header?.cells[column] ?? '');
  const chosen = (choices.layout ?? layout) === layout ? choices.columns : {};
  const mapping = guessMapping(headings, targets).map((guess, column) => {
    const target = chosen[columnLetter(column)] ?? guess;
    return targets.some(({ name }) => name === target) ? target : '';
  });

  const dateColumns = [...mapping.keys()].filter((at) => isDate(book, mapping[at] ?? ''));
  const dates = await weighDates(rows, dateColumns);
  const isGuess = !choices.dates && !dates.shown && dates.doubtful;
  const dateOrder = choices.dates ?? dates.shown ?? 'month-first';
  const above = sheet.rows.filter(({ number }) => header && number < header.number).length;
  const assumable = book.properties[kind.assumable ?? ''];
  return {
    ...{ kind, choices, workbook, sheet, header, rows, targets, mapping, layout, dateOrder },
    columns: await columnsOf(headings, mapping, rows),
    hasDates: dateColumns.length > 0,
    assumable: assumable && {
      label: assumable.label,
      options: assumable.control.options?.filter(({ active }) => active) ?? [],
      initial: assumable.control.options?.find(({ value }) => String(value) === assumable.initial)?.label,
    },
    notes: sentences(
      workbook.sheets.length > 1 && `Only the sheet “${sheet.name}” is read, of ${workbook.sheets.length}.`,
      above > 0 &&
        `The headings are in row ${header?.number}, so ${counted(above, 'row')} above it won’t be read.`,
      workbook.codePage && `The text is read in the encoding “${CODE_PAGES[workbook.codePage]}”.`,
      isGuess && !dates.mayBeForeign && `Dates such as ${dates.doubtful} are read month first.`,
      dateOrder === 'day-first' && 'Dates are read day first.',
    ),
    problems: sentences(
      workbook.garbled &&
        `The file doesn’t name its encoding, and “${workbook.garbled}” looks wrong. Choose the encoding.`,
      isGuess &&
        dates.mayBeForeign &&
        `${dates.doubtful} could be month first or day first. Choose the order of dates.`,
      rows.length === 0 && 'There are no rows below the headings.',
      ...mappingProblems(mapping, targets),
    ),
  };
}

export function isDate(book: Book, name: string): boolean {
  return Boolean(book.properties[name]?.control.reads?.endsWith('date'));
}

/** Without repeats of the headings, as at the top of each printed page, or where two files were joined. */
async function rowsBelow(header: SheetRow, rows: readonly SheetRow[]): Promise<SheetRow[]> {
  const [keys, below, pause] = [header.cells.map(headingKey), new Array<SheetRow>(), pauser()];
  for (const row of rows) {
    const isRepeat = (): boolean => keys.every((key, column) => key === headingKey(row.cells[column] ?? ''));
    if (row.number > header.number && !isRepeat()) below.push(row);
    await pause();
  }
  return below;
}

async function columnsOf(
  headings: readonly string[],
  mapping: Mapping,
  rows: readonly SheetRow[],
): Promise<Column[]> {
  const [columns, pause] = [new Array<Column>(), pauser()];
  for (const [column, heading] of headings.entries()) {
    const examples = new Set<string>();
    for (const { cells } of rows) if (cells[column] && examples.add(cells[column]).size === 2) break;
    await pause();
    if (!heading && examples.size === 0) continue;
    const target = mapping[column] ?? '';
    columns.push({
      letter: columnLetter(column),
      heading: withoutTaxpayerNumbers(heading),
      target,
      examples: [...examples].map(target ? withoutTaxpayerNumbers : withoutDigits),
    });
  }
  return columns;
}

function sentences(...texts: (string | false | undefined)[]): string[] {
  return texts.flatMap((text) => text || []);
}
