import type { IsoDate, IsoTime } from '#core';
import type { ScheduledEvent } from '#scheduling';

/** All that a calendar is told of an event. Calendars are made from nothing else, so internal comments stay in. */
export interface Appointment {
  readonly date: IsoDate;
  readonly time: IsoTime | null;
  readonly minutes: number;
  readonly title: string;
  readonly place: string;
  readonly lines: readonly string[];
}

/** An appointment as it stands in one calendar. */
export interface CalendarItem extends Appointment {
  /** Tells it from every other of this office, for good. */
  readonly key: string;
  readonly sequence: number;
  readonly isCancelled: boolean;
}

export function appointmentOf(whole: ScheduledEvent, namesDefendants: boolean): Appointment {
  const event = whole.seenBy(namesDefendants ? 'assigned' : 'asked');
  const { date, time, span, language, type, judge } = event;
  const facts = {
    Time: time ? '' : 'not set',
    'Case number': event.docket,
    Judge: judge.name,
    Defendants: event.defendants.join('; '),
    Comments: event.comments,
  };
  return {
    date,
    time,
    minutes: span && span.end > span.start ? span.end - span.start : event.expectedMinutes,
    title: `${language.name} ${type.name}${judge.personId ? ` (${judge.shortName})` : ''}`,
    place: event.place?.fullName ?? '',
    lines: Object.entries(facts).flatMap(([label, value]) => (value ? `${label}: ${value}` : [])),
  };
}

/** The office's calendar also says who goes. */
export function withTeam(appointment: Appointment, { team, unfilledSlots }: ScheduledEvent): Appointment {
  const names = [
    ...team.map(({ interpreter }) => interpreter.name),
    unfilledSlots > 0 && `${unfilledSlots} needed`,
  ];
  const who = names.filter(Boolean).join(', ');
  return who ? { ...appointment, title: `${appointment.title}: ${who}` } : appointment;
}
