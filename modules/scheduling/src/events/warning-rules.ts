import {
  type CourtCalendar,
  fold,
  formatDate,
  formatMoment,
  formatTime,
  fullName,
  isSameCase,
  type ListedInterpreter,
  type ListedPerson,
  minutesBetween,
  type Moment,
  type Warning,
  worksIn,
} from '#core';
import { briefly } from './describe-event';
import type { EventDetails } from './event-details';
import type { ScheduledEvent } from './scheduled-event';

export interface Circumstances {
  /** The day's events as they are stored. */
  readonly day: readonly ScheduledEvent[];
  readonly submitter: ListedPerson | undefined;
  readonly calendar: CourtCalendar;
  readonly now: Moment;
  /** What the modules have to say of that day. */
  readonly rules: readonly ObstacleRule[];
}

/** An obstacle to assigning someone, with a few words for a list of candidates. */
export type Obstacle = Warning & { readonly brief: string };

/** `day` is the day's events. The event itself may be among them, as it is stored. */
export type ObstacleRule = (
  interpreter: ListedInterpreter,
  event: ScheduledEvent,
  day: readonly ScheduledEvent[],
) => Obstacle[];

const LATE_SUBMISSION_MINUTES = 60;

export function warningsAbout(
  event: ScheduledEvent,
  details: EventDetails,
  circumstances: Circumstances,
): Warning[] {
  const { day, calendar, now } = circumstances;
  if (event.cancellation) return implausibleTimes(details, now);
  const closure = calendar.whyClosed(event.date);
  return [
    ...event.team.flatMap(({ interpreter }) => obstaclesTo(interpreter, event, circumstances)),
    ...(closure
      ? [
          {
            key: `closed:${event.date}`,
            text: `The court is closed on ${formatDate(event.date)}: ${closure}.`,
          },
        ]
      : []),
    ...inactivePlace(event),
    ...day
      .filter((other) => isProbableDuplicate(event, other))
      .map((other) => ({
        key: `duplicate:${other.id}`,
        text: `This may be a duplicate of the ${briefly(other)} that is already on ${formatDate(other.date)}.`,
      })),
    ...implausibleTimes(details, now),
  ];
}

function inactivePlace({ place, placeIsDefault, hasBegun }: ScheduledEvent): Warning[] {
  if (!place || place.active || hasBegun) return [];
  const name = placeIsDefault ? `The judge’s usual place, ${place.fullName},` : place.fullName;
  return [
    {
      key: `place:${place.id}`,
      text: `${name} is inactive. Choose another place, unless it is still in use.`,
    },
  ];
}

export function obstaclesTo(
  interpreter: ListedInterpreter,
  event: ScheduledEvent,
  circumstances: Circumstances,
): Obstacle[] {
  const { id, name } = interpreter;
  const obstacles = circumstances.day
    .filter((other) => other.has(id) && other.overlaps(event))
    .map((other) => ({
      key: `conflict:${id}:${event.time}:${other.id}:${other.time}`,
      text: `${name} is already booked on ${formatDate(other.date)} for the ${briefly(other)}.`,
      brief: `booked: ${briefly(other)}`,
    }));
  const banner = bannerOf(event, circumstances);
  if (banner && interpreter.bannedBy.includes(banner.id)) {
    obstacles.push({
      key: `ban:${id}:${banner.id}`,
      text: `${name} is banned by ${banner.name}.`,
      brief: `banned by ${banner.name}`,
    });
  }
  if (!interpreter.active)
    obstacles.push({ key: `inactive:${id}`, text: `${name} is inactive.`, brief: 'inactive' });
  if (!worksIn(interpreter, event.language.id)) {
    const brief = `not listed for ${event.language.name}`;
    obstacles.push({ key: `language:${id}:${event.language.id}`, text: `${name} is ${brief}.`, brief });
  }
  return [...obstacles, ...contributedObstacles(interpreter, event, circumstances)];
}

export function contributedObstacles(
  interpreter: ListedInterpreter,
  event: ScheduledEvent,
  { rules, day }: Circumstances,
): Obstacle[] {
  return rules.flatMap((rule) => rule(interpreter, event, day));
}

/** Whose bans count: the judge's in court, the submitter's out of court, and nobody's for a past day. */
function bannerOf(
  { date, type, judge }: ScheduledEvent,
  { submitter, now }: Circumstances,
): { id: number; name: string } | undefined {
  if (date < now.date) return undefined;
  if (type.category === 'in' && judge.personId)
    return { id: judge.personId, name: `Judge ${judge.shortName}` };
  return type.category === 'out' && submitter ? { id: submitter.id, name: fullName(submitter) } : undefined;
}

export function isProbableDuplicate(a: ScheduledEvent, b: ScheduledEvent): boolean {
  if (
    a.id === b.id ||
    a.date !== b.date ||
    a.language.id !== b.language.id ||
    a.cancellation ||
    b.cancellation
  )
    return false;
  if (a.caseNumber && b.caseNumber && !isSameCase(a.caseNumber, b.caseNumber)) return false;

  const sameType = a.type.id === b.type.id;
  const sameTime = a.time === b.time;
  if (a.defendants.length > 0 && b.defendants.length > 0) {
    return (sameType || sameTime) && a.defendants.some((name) => b.defendants.map(fold).includes(fold(name)));
  }
  return a.caseNumber && b.caseNumber
    ? sameType || sameTime
    : sameType && sameTime && a.judge.id === b.judge.id;
}

function implausibleTimes(details: EventDetails, now: Moment): Warning[] {
  const { date, time, endTime, submissionDate, submissionTime, cancellationDate, cancellationTime } = details;
  const submitted = { date: submissionDate, time: submissionTime ?? '00:00' };
  const requested = formatMoment(submissionDate, submissionTime);
  const warnings: Warning[] = [];
  if (minutesBetween(now, submitted) > 0) {
    warnings.push({
      key: `requested-ahead:${requested}`,
      text: `The time of the request, ${requested}, is in the future.`,
    });
  } else if (time && minutesBetween({ date, time }, submitted) > LATE_SUBMISSION_MINUTES) {
    warnings.push({
      key: `requested-late:${requested}:${date}:${time}`,
      text: `The event, on ${formatMoment(date, time)}, is more than an hour before it was requested, on ${requested}.`,
    });
  }
  if (endTime && minutesBetween(now, { date, time: endTime }) > 0) {
    const text = `The end time, ${formatTime(endTime)}, is still to come. It is meant for when the event really ended.`;
    warnings.push({ key: `ends-ahead:${date}:${endTime}`, text });
  }
  if (
    cancellationDate &&
    minutesBetween(now, { date: cancellationDate, time: cancellationTime ?? '00:00' }) > 0
  ) {
    const told = formatMoment(cancellationDate, cancellationTime);
    warnings.push({
      key: `cancelled-ahead:${told}`,
      text: `The time of the cancellation, ${told}, is in the future.`,
    });
  }
  return warnings;
}
