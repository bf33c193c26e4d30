import {
  addDays,
  Catalog,
  columnNameOf,
  Database,
  groupBy,
  type IsoDate,
  type Lists,
  placeholdersFor,
  type SqlValue,
} from '#core';
import { injectable } from '#mvc';
import { type DefendantName, formatDefendantName } from '../defendants/defendant-name';
import type { AssignmentStatus } from './entities';
import { conditionFor, type EventFilter, NOT_DELETED } from './event-filter';
import { FIELDS } from './event-values';
import { type EventRow, ScheduledEvent, type TeamMember } from './scheduled-event';

const READ = [
  'id',
  'version',
  'deletedAt',
  'usualLocationId',
  'usualMinutes',
  'usualTeamSize',
  ...FIELDS.map(([name]) => name),
];
const COLUMNS = `${READ.map((name) => `e.${columnNameOf(name)} AS ${name}`).join(', ')},
  a.interpreter_id AS interpreterId, a.status, a.assigned_at AS assignedAt`;

const DAYS_KEPT = 40;

/** An event has one row for each of its assignments, or one without any. */
type StaffedRow = EventRow & (AssignmentRow | { interpreterId: null });
type AssignmentRow = { interpreterId: number; status: AssignmentStatus; assignedAt: Date | string };
type NameRow = DefendantName & { id: number };

/** Which events to read, as a condition on `events e` and the same on `event_defendants l`. */
interface Choice {
  readonly events: string;
  readonly names: string;
  readonly parameters: readonly SqlValue[];
  readonly isFixed?: boolean;
}

export interface ScheduledDay {
  readonly events: readonly ScheduledEvent[];
  /** The nearest days on which the court is open, or has events although it is closed. */
  readonly previous: IsoDate;
  readonly next: IsoDate;
}

/** Reads events for showing, in two queries however many there are. */
@injectable()
export class Schedule {
  /** Every desk asks for the same few days, so those are kept until the next change. */
  readonly day: (date: IsoDate) => Promise<ScheduledDay>;

  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {
    this.day = database.cachedBy(DAYS_KEPT, (date: IsoDate) => this.readDay(date));
  }

  async on(date: IsoDate): Promise<readonly ScheduledEvent[]> {
    return (await this.day(date)).events;
  }

  /** By date and time, untimed events first. Deleted ones are left out. */
  between(first: IsoDate, last: IsoDate): Promise<ScheduledEvent[]> {
    return this.where(dated(first, last));
  }

  /** By date and time, untimed events first. */
  async find(filter: EventFilter): Promise<ScheduledEvent[]> {
    return this.byIds(await this.idsOf(filter));
  }

  async idsOf(filter: EventFilter): Promise<number[]> {
    const [where, ...parameters] = conditionFor(filter);
    const sql = `SELECT e.id FROM events e WHERE ${where} ORDER BY e.date, e.time, e.id`;
    return (await this.database.select<{ id: number }>(sql, parameters)).map(({ id }) => id);
  }

  async has(filter: EventFilter): Promise<boolean> {
    const [where, ...parameters] = conditionFor(filter);
    return (
      (await this.database.select(`SELECT 1 FROM events e WHERE ${where} LIMIT 1`, parameters)).length > 0
    );
  }

  /** In the order of the ids, deleted or not. */
  async byIds(ids: readonly number[]): Promise<ScheduledEvent[]> {
    const events = ids.length > 0 ? await this.where(numbered(ids)) : [];
    const byId = new Map(events.map((event) => [event.id, event]));
    return ids.flatMap((id) => byId.get(id) ?? []);
  }

  /** For a row that has been read already. The names come in parts too, for editing. */
  async complete(row: EventRow): Promise<{ event: ScheduledEvent; defendants: DefendantName[] }> {
    const [staffed, names] = await this.rowsOf(numbered([row.id]));
    return {
      event: await this.catalog.resolve((lists) => eventOf(row, staffed, names, lists)),
      defendants: names.map(({ id, ...name }) => name),
    };
  }

  /** The closed days on either side are nearly always empty, so reading them too is cheaper than asking. */
  private async readDay(date: IsoDate): Promise<ScheduledDay> {
    const { calendar } = await this.catalog.lists();
    const [openBefore, openAfter] = [calendar.nextOpenDay(date, -1), calendar.nextOpenDay(date, 1)];
    const around = await this.between(addDays(openBefore, 1), addDays(openAfter, -1));
    return {
      events: around.filter((event) => event.date === date),
      previous: around.findLast((event) => event.date < date)?.date ?? openBefore,
      next: around.find((event) => event.date > date)?.date ?? openAfter,
    };
  }

  private async where(choice: Choice): Promise<ScheduledEvent[]> {
    const [staffed, names] = await this.rowsOf(choice);
    const namesOf = groupBy(names, ({ id }) => id);
    const rowsOf = [...groupBy(staffed, ({ id }) => id)];
    return this.catalog.resolve((lists) =>
      rowsOf.map(([id, rows]) => eventOf(rows[0] as EventRow, rows, namesOf.get(id) ?? [], lists)),
    );
  }

  private rowsOf({ events, names, parameters, isFixed }: Choice): Promise<[StaffedRow[], NameRow[]]> {
    return Promise.all([
      this.database.select<StaffedRow>(
        `SELECT ${COLUMNS} FROM events e LEFT JOIN assignments a ON a.event_date = e.date AND a.event_id = e.id
         WHERE ${events} ORDER BY e.date, e.time, e.id`,
        parameters,
        { isFixed },
      ),
      this.database.select<NameRow>(
        `SELECT l.event_id AS id, d.surnames, d.given_names AS givenNames
         FROM event_defendants l CROSS JOIN defendants d ON d.id = l.defendant_id
         WHERE ${names} ORDER BY l.event_date, l.event_id, l.position`,
        parameters,
        { isFixed },
      ),
    ]);
  }
}

function dated(first: IsoDate, last: IsoDate): Choice {
  const test = 'BETWEEN ? AND ?';
  return {
    events: `e.date ${test} AND ${NOT_DELETED}`,
    names: `l.event_date ${test}`,
    parameters: [first, last],
    isFixed: true,
  };
}

function numbered(ids: readonly number[]): Choice {
  const test = `IN (${placeholdersFor(ids)})`;
  return { events: `e.id ${test}`, names: `l.event_id ${test}`, parameters: ids };
}

function eventOf(row: EventRow, staffed: StaffedRow[], names: NameRow[], lists: Lists): ScheduledEvent {
  return new ScheduledEvent(row, names.map(formatDefendantName), teamOf(staffed, lists), lists);
}

/** In the order that they were assigned, and then by name, as the roster is. */
function teamOf(rows: StaffedRow[], { interpreters }: Lists): TeamMember[] {
  const rankOf = ({ interpreterId }: AssignmentRow): number =>
    interpreters.all.indexOf(interpreters.get(interpreterId));
  return rows
    .filter((row) => row.interpreterId !== null)
    .sort(
      (a, b) =>
        Number(a.assignedAt > b.assignedAt) - Number(a.assignedAt < b.assignedAt) || rankOf(a) - rankOf(b),
    )
    .map(({ interpreterId, status }) => ({ interpreter: interpreters.get(interpreterId), status }));
}
