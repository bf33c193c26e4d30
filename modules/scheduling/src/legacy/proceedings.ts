import { type CaseColumns, type LegacyImport, NO_DATE, type OldRow, orInstead, type StandIn } from '#core';
import type { CourtEvent } from '../events/entities';

type Proceeding = CaseColumns &
  Pick<CourtEvent, 'id' | 'date' | 'languageId' | 'eventTypeId' | 'judgeId' | 'locationId' | 'comments'>;

/** The columns that an old event and an old request share. */
export async function proceedingIn(row: OldRow, legacy: LegacyImport): Promise<Proceeding> {
  const [named, generic] = [
    row.link('judge_id', 'judges'),
    row.link('anonymous_judge_id', 'anonymous_judges'),
  ];
  if (named && generic) row.note('it has both a named and a generic judge, and keeps the named one');
  return {
    id: row.id,
    date: orInstead(row, 'date', row.date('date'), NO_DATE),
    languageId: row.link('language_id', 'languages') ?? (await unknown(row, legacy, 'language')),
    eventTypeId: row.link('event_type_id', 'event_types') ?? (await unknown(row, legacy, 'eventType')),
    judgeId: named ?? generic ?? (await unknown(row, legacy, 'judge')),
    locationId: row.link('location_id', 'locations'),
    comments: row.text('comments', 2000),
    ...row.docket(),
  };
}

/** Lists the lack of a record, and gives its stand-in. */
export function unknown(row: OldRow, legacy: LegacyImport, kind: StandIn): Promise<number> {
  row.note(`its ${kind.replace('Type', ' type')} is now "(unknown)"`);
  return legacy.standIn(kind);
}

/** Each person's hat, by the person's id. */
export async function hatsOfPeople({ work }: LegacyImport): Promise<ReadonlyMap<number | null, number>> {
  const people = await work.manager.query<{ id: number; hatId: number }[]>(
    'SELECT id, hat_id AS hatId FROM people',
  );
  return new Map(people.map(({ id, hatId }) => [id, hatId]));
}

/** Numbers the members of each list from 0. */
export function positions(): (listId: number) => number {
  const counts = new Map<number, number>();
  return (listId) => {
    const position = counts.get(listId) ?? 0;
    counts.set(listId, position + 1);
    return position;
  };
}
