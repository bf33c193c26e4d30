import type { ScheduledEvent } from '#scheduling';

/** A form carries this for each event that it shows, so that nobody answers for what they have not seen. */
export function formVersionOf(event: ScheduledEvent): string {
  return `${event.id}:${event.terms}`;
}

/** The events that were seen, or undefined if any of them has since changed or gone. */
export function seenAmong(
  events: readonly ScheduledEvent[],
  formVersions: readonly string[],
): ScheduledEvent[] | undefined {
  const seen = events.filter((event) => formVersions.includes(formVersionOf(event)));
  return seen.length > 0 && seen.length === new Set(formVersions).size ? seen : undefined;
}

/** Each day of a trial is an event of its own, and nothing else links them. */
export function isSameTrial(a: ScheduledEvent, b: ScheduledEvent): boolean {
  const key = ({ type, language, judge, docket, defendants }: ScheduledEvent): string =>
    JSON.stringify([type.id, language.id, judge.id, docket || defendants.toSorted()]);
  return a.type.runsForDays && key(a) === key(b);
}
