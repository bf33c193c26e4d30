import {
  addDays,
  Catalog,
  counted,
  Database,
  formatDate,
  type IsoDate,
  type Language,
  type ListedInterpreter,
  type Table,
  worksIn,
} from '#core';
import { injectable } from '#mvc';
import { Schedule } from '#scheduling';
import { inWords } from './answers';
import { Availability } from './availability';
import { type Day, dayOf, daysShown } from './weeks';

const GROUPS = ['Staff', 'Asked each week', 'Other contractors'] as const;

export interface GridRow {
  readonly interpreter: ListedInterpreter;
  readonly group: (typeof GROUPS)[number];
  readonly languages: string;
  readonly phone: string;
  readonly days: readonly Day[];
}

export interface Grid {
  readonly columns: readonly { date: IsoDate; closure: string | undefined; free: number }[];
  readonly rows: readonly GridRow[];
}

const isFreeInPart = ({ answer }: Day): boolean => answer !== 'none' && answer !== 'away';

export const SELECTIONS = {
  unanswered: {
    label: 'Asked, and not answered',
    includes: ({ group, days }) =>
      group === 'Asked each week' && days.every(({ answer }) => answer === 'none'),
  },
  free: { label: 'Free on some day', includes: ({ days }) => days.some(isFreeInPart) },
  engaged: { label: 'Already engaged', includes: ({ days }) => days.some(({ events }) => events.length > 0) },
  staff: { label: 'Staff', includes: ({ group }) => group === 'Staff' },
} satisfies Record<string, { label: string; includes: (row: GridRow) => boolean }>;

export interface GridFilter {
  readonly monday: IsoDate;
  readonly language: Language | null;
  readonly show: keyof typeof SELECTIONS | null;
}

/** Reads a week of the active interpreters by days. */
@injectable()
export class Grids {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly schedule: Schedule,
    private readonly availability: Availability,
  ) {}

  async of({ monday, language, show }: GridFilter): Promise<Grid> {
    const sunday = addDays(monday, 6);
    const { interpreters, languages, calendar } = await this.catalog.lists();
    const events = (await this.schedule.between(monday, sunday)).filter(({ cancellation }) => !cancellation);
    const marks = await this.availability.between(monday, sunday);
    const details = await this.details();
    const dates = daysShown(monday, events);

    const rowOf = (interpreter: ListedInterpreter): GridRow => {
      const { phone = '', isAsked } = details.get(interpreter.id) ?? {};
      const own = events.filter((event) => event.has(interpreter.id));
      return {
        interpreter,
        group: interpreter.isStaff ? 'Staff' : isAsked ? 'Asked each week' : 'Other contractors',
        languages: interpreter.languages.map(({ languageId }) => languages.get(languageId).name).join(', '),
        phone,
        days: dates.map((date) => dayOf(date, marks.get(interpreter.id), own)),
      };
    };
    const rows = interpreters
      .offered()
      .filter((interpreter) => !language || worksIn(interpreter, language.id))
      .map(rowOf)
      .filter((row) => !show || SELECTIONS[show].includes(row))
      .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));
    const freeDays = rows.flatMap(({ days }) => days.filter(isFreeInPart));
    const columns = dates.map((date) => ({
      date,
      closure: calendar.whyClosed(date),
      free: freeDays.filter((day) => day.date === date).length,
    }));
    return { columns, rows };
  }

  private async details(): Promise<Map<number, { phone: string; isAsked: number }>> {
    const rows = await this.database.select<{ id: number; phone: string; isAsked: number }>(
      `SELECT i.id, i.asked_for_availability AS isAsked, COALESCE(NULLIF(p.mobile_phone, ''), p.office_phone) AS phone
       FROM interpreters i JOIN people p ON p.id = i.id`,
    );
    return new Map(rows.map((row) => [row.id, row]));
  }
}

export function tableOf({ columns, rows }: Grid): Table {
  const cellOf = ({ answer, note, events }: Day): string =>
    [answer !== 'none' && inWords(answer, note), events.length > 0 && counted(events.length, 'event')]
      .filter(Boolean)
      .join('; ');
  return {
    columns: ['Interpreter', 'Group', 'Languages', 'Phone', ...columns.map(({ date }) => formatDate(date))],
    rows: rows.map(({ interpreter, group, languages, phone, days }) => [
      interpreter.listName,
      group,
      languages,
      phone,
      ...days.map(cellOf),
    ]),
  };
}
