import { identityKey, InvalidInput, type Parsed } from '#core';
import type { Property, Text } from '../../records/property';
import type { Book } from '../kinds';
import { isDate } from '../reading';
import { type DateOrder, readDate } from '../values/dates';
import { allParsed, LanguageReader, split } from '../values/languages';
import { type Entry, NameList } from '../values/name-list';
import { PlaceFinder } from '../values/places';
import { barePhone, isFormulaError, readYesOrNo, wholeZip } from '../values/plain-values';
import type { Cells } from './cells';

export type FormValues = Record<string, Text>;

/** Turns a row's cells into what the record's form would send. */
export class CellReader {
  private readonly languages: LanguageReader;
  private readonly places: PlaceFinder;
  private readonly lists = new Map<string, NameList<Entry>>();

  constructor(
    private readonly book: Book,
    private readonly dateOrder: DateOrder,
  ) {
    this.languages = new LanguageReader(book.context.lists);
    this.places = new PlaceFinder(book.context.lists);
    for (const [name, { label, control }] of book.entries) {
      const entries = control.options?.map(({ value, label, active }) => ({
        id: value,
        name: label,
        active,
      }));
      if (entries)
        this.lists.set(name, new NameList(entries, control.multiple ? 'person' : label.toLowerCase()));
    }
  }

  /** Gives a value only where the row has one, and an error for each that can't be read. */
  read(cells: Cells, stored: FormValues): { values: FormValues; errors: Record<string, string> } {
    const values: FormValues = {};
    const errors: Record<string, string> = {};
    for (const [name, property] of this.book.entries) {
      const result = this.readOne(name, property, cells, stored[name] ?? []);
      if (result && 'value' in result) values[name] = result.value;
      else if (result) errors[name] = result.problem;
    }
    return { values, errors };
  }

  /** The id of the entry that a cell names in one of the record's lists. */
  choice(name: string, text: string): string {
    const found = this.lists.get(name)?.loosely(text) ?? { problem: 'There is no list to choose from' };
    if ('problem' in found) throw new InvalidInput({ [name]: found.problem });
    return String(found.value.id);
  }

  private readOne(
    name: string,
    { control }: Property<unknown>,
    cells: Cells,
    stored: Text,
  ): Parsed<Text> | undefined {
    const text = cells[name] ?? '';
    if (isFormulaError(text))
      return { problem: 'The cell’s formula has failed. Correct it, or type the value' };
    if (name === 'languages' && (text || cells.credential))
      return this.languages.read(text, cells.credential ?? '', [stored].flat());
    if (name === 'defaultLocationId' && (text || cells.building))
      return idOf(this.places.find(text, cells.building));
    if (name === 'active' && !text && cells.inactive) return flagOf(cells.inactive, false);
    if (!text) return undefined;

    const list = this.lists.get(name);
    if (list && control.multiple) return membersOf(list, text, [stored].flat());
    if (list) return idOf(list.loosely(text));
    if (control.type === 'checkbox') return flagOf(text, true);
    if (control.type === 'tel') return { value: barePhone(text) };
    if (isDate(this.book, name)) return readDate(text, this.dateOrder, this.book.context.today);
    if (name === 'zip') return { value: wholeZip(text, cells.state ?? '') };
    return { value: name === 'email' && identityKey(text) === identityKey(String(stored)) ? stored : text };
  }
}

function idOf(found: Parsed<{ id: string | number }>): Parsed<string> {
  return 'value' in found ? { value: String(found.value.id) } : found;
}

function flagOf(text: string, tickedBy: boolean): Parsed<string> {
  const answer = readYesOrNo(text);
  return 'value' in answer ? { value: answer.value === tickedBy ? 'on' : '' } : answer;
}

/** Adds to the members that are stored. */
function membersOf(list: NameList<Entry>, text: string, stored: readonly string[]): Parsed<string[]> {
  const isStored = (name: string): boolean => list.named(name).some(({ id }) => stored.includes(String(id)));
  const names = split(text, /[;\n]/).filter((name) => !isStored(name));
  const added = allParsed(names.map((name) => idOf(list.loosely(name))));
  return 'value' in added ? { value: [...new Set([...stored, ...added.value])].sort() } : added;
}
