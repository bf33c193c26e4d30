import { type Description, formatDate, WEEKDAYS } from '#core';
import type { StoredDuty } from './duties';
import type { Stretch } from './turns';

/** "Week of Mon, May 15, 2023" or "Sat, May 20, 2023". */
export function labelOf({ span, date }: Stretch): string {
  return `${span === 'week' ? 'Week of ' : ''}${formatDate(date)}`;
}

/** The same, inside a sentence. */
export function phraseOf(stretch: Stretch): string {
  return labelOf(stretch).replace(/^Week/, 'the week');
}

export function rhythmOf({ weekday }: Pick<StoredDuty, 'weekday'>): string {
  return weekday === null ? 'A week at a time' : `Each ${WEEKDAYS[weekday]}`;
}

export function describeDuty(duty: StoredDuty): Description {
  return {
    Name: duty.name,
    Description: duty.description,
    When: rhythmOf(duty),
    'Shown above the schedule': duty.onSchedule ? 'yes' : 'no',
    'Sends e-mail': duty.sendsMail ? 'yes' : 'no',
    'Retired on': formatDate(duty.retiredOn),
    ...Object.fromEntries(
      duty.lineUps.map(({ startDate, members }) => [
        `Line-up from ${formatDate(startDate)}`,
        members.map(({ name }) => name),
      ]),
    ),
    ...Object.fromEntries(
      duty.substitutions.map((each) => [`Substitute for ${phraseOf(each)}`, each.person.name]),
    ),
  };
}
