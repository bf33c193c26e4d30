import { addDays, CourtClock, type IsoDate, isWeekend, mondayOf } from '#core';
import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';
import { briefly, type ScheduledEvent } from '#scheduling';
import type { Visit } from '../personal-page/visits';
import { ANSWERS } from './answers';
import { Bookings, type Conflict } from './bookings';
import { Weeks } from './weeks';

const WEEKS_SHOWN = 4;

/** The coming weeks at a glance, on an interpreter's own page. */
@injectable()
export class OwnCalendar implements SlotFiller {
  constructor(
    private readonly weeks: Weeks,
    private readonly bookings: Bookings,
    private readonly clock: CourtClock,
  ) {}

  async fill(_request: Request, visit: Visit): Promise<ViewModel> {
    const { id } = visit.interpreter;
    const weeks = await this.weeks.from(id, firstMonday(this.clock.today()), WEEKS_SHOWN);
    const conflicts = await this.bookings.conflictsOf(id);
    return view(
      { visit, weeks, conflicts, answers: ANSWERS, briefly },
      { template: 'availability/own-calendar' },
    );
  }
}

/** The same, on the office's page about them. */
@injectable()
export class InterpreterCalendar implements SlotFiller {
  constructor(
    private readonly weeks: Weeks,
    private readonly clock: CourtClock,
  ) {}

  async fill(_request: Request, id: number): Promise<ViewModel> {
    const weeks = await this.weeks.from(id, firstMonday(this.clock.today()), WEEKS_SHOWN);
    return view({ id, weeks, answers: ANSWERS }, { template: 'availability/interpreter-panel' });
  }
}

@injectable()
export class ComingConflicts implements SlotFiller {
  constructor(private readonly bookings: Bookings) {}

  async fill(): Promise<ViewModel | undefined> {
    return noticeOf(await this.bookings.conflicts());
  }
}

@injectable()
export class DayConflicts implements SlotFiller {
  constructor(private readonly bookings: Bookings) {}

  async fill(_request: Request, date: IsoDate): Promise<ViewModel | undefined> {
    return noticeOf(await this.bookings.conflictsOn(date));
  }
}

@injectable()
export class EventConflicts implements SlotFiller {
  constructor(private readonly bookings: Bookings) {}

  async fill(_request: Request, { id, date }: ScheduledEvent): Promise<ViewModel | undefined> {
    return noticeOf((await this.bookings.conflictsOn(date)).filter(({ event }) => event.id === id));
  }
}

function noticeOf(conflicts: readonly Conflict[]): ViewModel | undefined {
  return conflicts.length > 0
    ? view({ conflicts, briefly }, { template: 'availability/conflicts' })
    : undefined;
}

function firstMonday(today: IsoDate): IsoDate {
  return mondayOf(isWeekend(today) ? addDays(today, 2) : today);
}
