import { counted, formatDate, type Warning } from '#core';
import type { ScheduledEvent } from '#scheduling';
import { namesakes } from '../people/person-details';
import { type Change, warningsOf } from '../record-kind';
import { DATE_NAMES, oddityOf } from './interpreter-dates';
import type { InterpreterDetails } from './interpreter-details';

export async function interpreterWarnings(change: Change<InterpreterDetails>): Promise<Warning[]> {
  const { details, changes, today } = change;
  return [
    ...(await namesakes(change)),
    ...warningsOf(
      changes('email') &&
        !details.email &&
        'Without an e-mail address, this interpreter gets no confirmations.',
      ...DATE_NAMES.map((name) => changes(name) && oddityOf(name, details[name], today)),
    ),
    ...(await workLeftBehind(change)),
  ];
}

/** Assignments are never dropped for the office, so it must hear of those that the change puts in doubt. */
async function workLeftBehind(change: Change<InterpreterDetails>): Promise<Warning[]> {
  const { details, before, changes } = change;
  if (!before || before.id < 0 || !changes('active', 'languages', 'bannedBy')) return [];
  const coming = await change.coming.where({ interpreterIds: [before.id], states: 'on' });
  const about = (
    which: string,
    isInDoubt: (event: ScheduledEvent, as: InterpreterDetails) => boolean,
  ): string | undefined => {
    const events = coming.filter((event) => isInDoubt(event, details) && !isInDoubt(event, before.details));
    return (
      events[0] &&
      `This interpreter stays assigned to ${counted(events.length, 'coming event')}${which}, ` +
        `the first on ${formatDate(events[0].date)}.`
    );
  };
  return warningsOf(
    about('', (_, { active }) => !active),
    about(' in a language that you removed', (event, { languages }) =>
      languages.every(({ languageId }) => languageId !== event.language.id),
    ),
    about(' of someone who now bans them', ({ judge, row }, { bannedBy }) =>
      bannedBy.some((id) => id === judge.personId || id === row.submitterId),
    ),
  );
}
