import { injectable } from '#mvc';
import { addDays, type IsoDate } from '../calendar/dates';
import { placeholdersFor } from '../database/conditions';
import { Database } from '../database/database';
import type { SqlValue } from '../database/unit-of-work';
import { type DefendantName, formatDefendantName } from '../defendants/defendant-name';
import { Catalog, type Lists } from '../records/catalog';
import { groupBy } from '../text/group-by';
import type { AssignmentStatus } from './entities';
import { type EventRow, ScheduledEvent } from './scheduled-event';

const COLUMNS = `e.id, e.date, e.time, e.end_time AS endTime, e.expected_minutes AS expectedMinutes,
  e.team_size AS teamSize, e.language_id AS languageId, e.event_type_id AS eventTypeId, e.judge_id AS judgeId,
  e.location_id AS locationId, e.case_office AS caseOffice, e.case_year AS caseYear, e.case_type AS caseType,
  e.case_serial AS caseSerial, e.case_text AS caseText, e.cancellation_reason_id AS cancellationReasonId,
  e.comments, e.admin_comments AS adminComments`;

/** As `IS NULL`, this would draw SQLite to the index on deleted_at, which nearly every row matches. */
export const NOT_DELETED = '(e.deleted_at IS NULL) = 1';

const DAYS_KEPT = 40;

type AssignmentRow = { id: number; interpreterId: number; status: AssignmentStatus };
type NameRow = DefendantName & { id: number };

/** Which events to read, as a condition on `events e` and the same on a link table `l`. */
interface Choice {
  readonly events: string;
  readonly links: string;
  readonly parameters: readonly SqlValue[];
}

/** By event id. */
interface Links {
  readonly assignments: ReadonlyMap<number, AssignmentRow[]>;
  readonly defendants: ReadonlyMap<number, NameRow[]>;
}

/** Reads events for showing, in three queries however many there are. */
@injectable()
export class Schedule {
  /** Every desk asks for the same few days, so those are kept until the next change. */
  readonly on: (date: IsoDate) => Promise<readonly ScheduledEvent[]>;

  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {
    this.on = database.cachedBy(DAYS_KEPT, (date: IsoDate) => this.where(dated('= ?', date)));
  }

  /** By date and time, untimed events first. Deleted ones are left out. */
  between(first: IsoDate, last: IsoDate): Promise<ScheduledEvent[]> {
    return this.where(dated('BETWEEN ? AND ?', first, last));
  }

  /** In the order of the ids, deleted or not. */
  async byIds(ids: readonly number[]): Promise<ScheduledEvent[]> {
    const events = ids.length > 0 ? await this.where(numbered(ids)) : [];
    const byId = new Map(events.map((event) => [event.id, event]));
    return ids.flatMap((id) => byId.get(id) ?? []);
  }

  /** The next or previous day on which the court is open, or has events although it is closed. */
  async adjacentDay(date: IsoDate, step: 1 | -1): Promise<IsoDate> {
    const open = (await this.catalog.lists()).calendar.nextOpenDay(date, step);
    if (open === addDays(date, step)) return open;
    const [busy] = await this.database.select<{ date: IsoDate }>(
      `SELECT e.date FROM events e WHERE e.date > ? AND e.date < ? AND ${NOT_DELETED}
       ORDER BY e.date ${step > 0 ? 'ASC' : 'DESC'} LIMIT 1`,
      [date, open].sort(),
    );
    return busy?.date ?? open;
  }

  /** For a row that has been read already. The names come in parts too, for editing. */
  async complete(row: EventRow): Promise<{ event: ScheduledEvent; defendants: DefendantName[] }> {
    const links = await this.linksOf(numbered([row.id]));
    return {
      event: eventOf(row, links, await this.catalog.lists()),
      defendants: links.defendants.get(row.id)?.map(({ id, ...name }) => name) ?? [],
    };
  }

  private async where(choice: Choice): Promise<ScheduledEvent[]> {
    const [rows, links] = await Promise.all([
      this.database.select<EventRow>(
        `SELECT ${COLUMNS} FROM events e WHERE ${choice.events} ORDER BY e.date, e.time, e.id`,
        choice.parameters,
      ),
      this.linksOf(choice),
    ]);
    const lists = await this.catalog.lists();
    return rows.map((row) => eventOf(row, links, lists));
  }

  private async linksOf({ links, parameters }: Choice): Promise<Links> {
    const [assignments, defendants] = await Promise.all([
      this.database.select<AssignmentRow>(
        `SELECT l.event_id AS id, l.interpreter_id AS interpreterId, l.status
         FROM assignments l CROSS JOIN people p ON p.id = l.interpreter_id
         WHERE ${links} ORDER BY l.event_date, l.event_id, l.assigned_at, p.name_key`,
        parameters,
      ),
      this.database.select<NameRow>(
        `SELECT l.event_id AS id, d.surnames, d.given_names AS givenNames
         FROM event_defendants l CROSS JOIN defendants d ON d.id = l.defendant_id
         WHERE ${links} ORDER BY l.event_date, l.event_id, l.position`,
        parameters,
      ),
    ]);
    return {
      assignments: groupBy(assignments, ({ id }) => id),
      defendants: groupBy(defendants, ({ id }) => id),
    };
  }
}

function dated(test: string, ...dates: IsoDate[]): Choice {
  return { events: `e.date ${test} AND ${NOT_DELETED}`, links: `l.event_date ${test}`, parameters: dates };
}

function numbered(ids: readonly number[]): Choice {
  const test = `IN (${placeholdersFor(ids)})`;
  return { events: `e.id ${test}`, links: `l.event_id ${test}`, parameters: ids };
}

function eventOf(row: EventRow, { assignments, defendants }: Links, lists: Lists): ScheduledEvent {
  const team = assignments.get(row.id)?.map(({ interpreterId, status }) => ({
    interpreter: lists.interpreters.get(interpreterId),
    status,
  }));
  return new ScheduledEvent(row, defendants.get(row.id)?.map(formatDefendantName) ?? [], team ?? [], lists);
}
