import {
  addDays,
  Catalog,
  CourtClock,
  Database,
  groupBy,
  Interpreter,
  type IsoDate,
  type ListedInterpreter,
  Settings,
} from '#core';
import { injectable } from '#mvc';
import { findConflicts, Schedule, type ScheduledEvent } from '#scheduling';
import { clearanceEnd, LAPSING_DAYS } from '../records/interpreters/interpreter-dates';
import { interpreterFormSettings } from '../records/interpreters/optional-fields';

export interface TroubledDay {
  readonly date: IsoDate;
  readonly open: readonly ScheduledEvent[];
  readonly conflicting: number;
}

export interface Lapse {
  readonly interpreter: ListedInterpreter;
  readonly what: 'Security clearance' | 'Contract';
  readonly date: IsoDate;
}

const DAYS_AHEAD = 14;

/** What the office should see to soon. */
@injectable()
export class Attention {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly settings: Settings,
    private readonly clock: CourtClock,
  ) {}

  /** The coming days on which an event lacks interpreters, or someone is double-booked. */
  async daysAhead(): Promise<TroubledDay[]> {
    const today = this.clock.today();
    const days = groupBy(await this.schedule.between(today, addDays(today, DAYS_AHEAD)), ({ date }) => date);
    return [...days]
      .map(([date, events]) => ({
        date,
        open: events.filter(({ unfilledSlots }) => unfilledSlots > 0),
        conflicting: findConflicts(events).size,
      }))
      .filter(({ open, conflicting }) => open.length + conflicting > 0);
  }

  /** Active interpreters' papers that have run out or soon will, earliest first. */
  async lapses(): Promise<Lapse[]> {
    const { interpreters } = await this.catalog.lists();
    const horizon = addDays(this.clock.today(), LAPSING_DAYS);
    const shown = (await this.settings.read(interpreterFormSettings)).values;
    return (await this.database.reader.find(Interpreter))
      .flatMap(({ id, clearanceDate, contractEndDate }) => {
        const ends = [
          ['Security clearance', shown.clearanceDate && clearanceEnd(clearanceDate)],
          ['Contract', shown.contractEndDate && contractEndDate],
        ] as const;
        return ends.flatMap(([what, date]) =>
          date && date <= horizon ? { interpreter: interpreters.get(id), what, date } : [],
        );
      })
      .filter(({ interpreter }) => interpreter.active)
      .sort((a, b) => a.date.localeCompare(b.date));
  }
}
