import { setImmediate as othersHaveRun } from 'node:timers/promises';
import {
  addDays,
  Catalog,
  type CourtCalendar,
  Database,
  groupBy,
  type InterpreterClass,
  type IsoDate,
  type Lists,
  type Period,
} from '#core';
import { injectable } from '#mvc';
import { NOT_DELETED } from '../events/event-filter';
import type { EventColumns, ReportedEvent } from './reported-event';

const EVENTS_PER_STEP = 1000;

const COLUMNS = `
  e.id, e.date, e.time, e.end_time AS endTime, COALESCE(e.expected_minutes, e.usual_minutes) AS expectedMinutes,
    e.language_id AS languageId, e.event_type_id AS typeId, e.judge_id AS judgeId, e.case_office AS caseOffice,
    e.case_year AS caseYear, e.case_type AS caseType, e.case_serial AS caseSerial, e.case_text AS caseText,
    e.submission_date AS submissionDate, e.submission_time AS submissionTime, e.cancellation_reason_id AS reasonId,
    e.cancellation_date AS cancellationDate, e.cancellation_time AS cancellationTime,
    a.interpreter_id AS interpreterId, a.interpreter_class AS interpreterClass`;

// CROSS JOIN keeps the planner to the index of dates, where it might otherwise read an interpreter's whole career.
const CONTRACTORS = "CROSS JOIN assignments a ON a.event_id = e.id AND a.interpreter_class <> 'staff'";

/** Narrows the reading to contractors' assignments, or one contractor's. Each event's team then holds only those. */
export type Scope = 'contractors' | { readonly contractorId: number };

interface Row extends EventColumns {
  readonly languageId: number;
  readonly typeId: number;
  readonly judgeId: number;
  readonly reasonId: number | null;
  readonly interpreterId: number | null;
  readonly interpreterClass: InterpreterClass;
}

export interface Step {
  readonly period: Period;
  /** By date and time. A day is never split between steps. */
  readonly events: readonly ReportedEvent[];
  /** Those in languages that are left out of reports, which are not among `events`. */
  readonly leftOut: readonly ReportedEvent[];
  readonly calendar: CourtCalendar;
}

/** Every report's one source, so deleted events and languages that are left out count nowhere. */
@injectable()
export class EventReader {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
  ) {}

  /** Memory stays flat however long the period, and SQLite lets other requests in between steps. */
  async *inSteps(period: Period, scope?: Scope): AsyncGenerator<Step> {
    for (let from = period.from; from <= period.to;) {
      const to = await this.endOfStep({ from, to: period.to });
      const rows = await this.rowsIn({ from, to }, scope);
      // Another process may just have added a record that these rows name.
      await this.database.refresh();
      const lists = await this.catalog.lists();
      const events = eventsOf(rows, lists);
      yield {
        period: { from, to },
        events: events.filter(({ language }) => !language.leftOutOfReports),
        leftOut: events.filter(({ language }) => language.leftOutOfReports),
        calendar: lists.calendar,
      };
      await othersHaveRun();
      from = addDays(to, 1);
    }
  }

  private async endOfStep({ from, to }: Period): Promise<IsoDate> {
    const [last] = await this.database.select<{ date: IsoDate }>(
      `SELECT date FROM events WHERE date BETWEEN ? AND ? ORDER BY date LIMIT 1 OFFSET ${EVENTS_PER_STEP - 1}`,
      [from, to],
    );
    return last?.date ?? to;
  }

  private rowsIn({ from, to }: Period, scope: Scope | undefined): Promise<Row[]> {
    const isOne = typeof scope === 'object';
    return this.database.select<Row>(
      `SELECT ${COLUMNS} FROM events e ${scope ? CONTRACTORS : 'LEFT JOIN assignments a ON a.event_id = e.id'}
      WHERE e.date BETWEEN ? AND ? AND ${NOT_DELETED} ${isOne ? 'AND a.interpreter_id = ?' : ''}
      ORDER BY e.date, e.time, e.id, a.interpreter_id`,
      isOne ? [from, to, scope.contractorId] : [from, to],
    );
  }
}

function eventsOf(rows: readonly Row[], lists: Lists): ReportedEvent[] {
  return [...groupBy(rows, ({ id }) => id).values()].map((joined) => {
    const row = joined[0] as Row;
    // Copying each row would take longer than reading it did.
    return Object.assign(row, {
      language: lists.languages.get(row.languageId),
      type: lists.eventTypes.get(row.typeId),
      judge: lists.judges.get(row.judgeId),
      cancellation: lists.cancellationReasons.find(row.reasonId),
      team: joined.flatMap(({ interpreterId, interpreterClass }) =>
        interpreterId === null
          ? []
          : { interpreter: lists.interpreters.get(interpreterId), interpreterClass },
      ),
    });
  });
}
