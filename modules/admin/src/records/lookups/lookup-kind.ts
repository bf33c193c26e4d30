import {
  type EntityClass,
  type FieldErrors,
  fold,
  type Lists,
  type Lookup,
  type Named,
  type Warning,
} from '#core';
import type { FindOptionsWhere } from 'typeorm';
import { areNear } from '../near-names';
import { property, type Property } from '../property';
import { type Change, type ImportableKind, type RecordKind, storage, warningsOf } from '../record-kind';

export type DetailsOf<Row extends Named> = Omit<Row, 'id' | 'version' | 'nameKey'>;

type Storage = 'nameOf' | 'load' | 'store' | 'usedBy' | 'remove';

interface LookupOptions<Row extends Named> extends Omit<RecordKind<DetailsOf<Row>>, Storage> {
  readonly Entity: EntityClass<Row>;
  readonly table: string;
  /** Its list in the catalog, which gives the order, and the names that a new one may be near. */
  readonly listed?: (lists: Lists) => Lookup<Named>;
  /** Names need differ only among rows that agree in this column. */
  readonly within?: keyof DetailsOf<Row> & string;
}

export const NAME: Property<string> = property.required(property.text('Name', 100), 'Enter a name');

/** The kind for a table of named rows. */
export function lookupKind<Row extends Named>(options: LookupOptions<Row>): ImportableKind<DetailsOf<Row>> {
  const { Entity, table, listed, within, noun } = options;
  const where = (columns: object): FindOptionsWhere<Row> => columns;
  const isSibling = (other: Named, { details, before }: Change<DetailsOf<Row>>): boolean =>
    other.id !== before?.id && (!within || (other as Row)[within] === details[within]);
  const nameIn = (details: DetailsOf<Row>): string => (details as Row).name;
  const isRenamed = ({ changes }: Change<DetailsOf<Row>>): boolean =>
    changes('name' as keyof DetailsOf<Row>, ...(within ? [within] : []));

  const rowOf = (details: DetailsOf<Row>): Partial<Row> =>
    ({ ...details, nameKey: fold(nameIn(details)) }) as Partial<Row>;

  async function nameErrors(change: Change<DetailsOf<Row>>): Promise<FieldErrors> {
    const nameKey = fold(nameIn(change.details));
    if (nameKey === '') return { name: 'Enter a name with a letter or a digit in it' };
    const namesakes = await change.peers.named(Entity, nameKey);
    const taken = namesakes.find((other) => isSibling(other, change));
    const advice = taken?.active
      ? 'Give this one another name'
      : 'It is inactive: make it active again instead';
    return { name: taken && `The ${noun} “${taken.name}” is already on the list. ${advice}` };
  }

  function nearNames(change: Change<DetailsOf<Row>>): Warning[] {
    const nameKey = fold(nameIn(change.details));
    const others = listed?.(change.lists).all.filter((other) => isSibling(other, change)) ?? [];
    const near = others.filter((other) => areNear(other.nameKey, nameKey));
    return warningsOf(
      ...near.map(({ name }) => `“${name}” is already on the list. Is this the same ${noun}?`),
    );
  }

  return {
    ...options,
    nameOf: nameIn,

    async load({ database, lists }, id) {
      const rows = await database.reader.findBy(Entity, where(id === undefined ? {} : { id }));
      const order = new Map(listed?.(lists).all.map((row, index) => [row.id, index]));
      return rows
        .sort((a, b) => (order.get(a.id) ?? order.size) - (order.get(b.id) ?? order.size))
        .map(({ id, version, nameKey, ...details }) => ({ id, version, details }));
    },

    errors: async (change) => ({
      ...(isRenamed(change) && (await nameErrors(change))),
      ...(await options.errors?.(change)),
    }),

    warnings: async (change) => [
      ...(isRenamed(change) ? nearNames(change) : []),
      ...((await options.warnings?.(change)) ?? []),
    ],

    ...storage<DetailsOf<Row>>(
      (work, added) => work.insertAllForIds(Entity, added.map(rowOf)),
      (work, { details }, before) => work.update(Entity, before, rowOf(details)),
    ),
    usedBy: ({ id }, { usage }) => usage.tablesUsing(table, id),
    remove: (work, { id }) => work.deleteWhere(Entity, where({ id })),
  };
}
