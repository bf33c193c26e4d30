import { counted, type CourtEvent, formatDate, NOT_DELETED, type Warning } from '#core';
import { namesakes } from '../people/person-details';
import { type Change, warningsOf } from '../record-kind';
import { DATE_NAMES, oddityOf } from './interpreter-dates';
import type { InterpreterDetails } from './interpreter-details';

type Coming = Pick<CourtEvent, 'date' | 'languageId' | 'submitterId'> & { judgePersonId: number | null };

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
  const { details, before, changes, database, today } = change;
  if (!before || before.id < 0 || !changes('active', 'languages', 'bannedBy')) return [];
  const coming = await database.select<Coming>(
    `SELECT e.date, e.language_id AS languageId, e.submitter_id AS submitterId, j.person_id AS judgePersonId
     FROM events e CROSS JOIN assignments a ON a.event_id = e.id CROSS JOIN judges j ON j.id = e.judge_id
     WHERE a.interpreter_id = ? AND e.date >= ? AND e.cancellation_reason_id IS NULL AND ${NOT_DELETED} ORDER BY e.date`,
    [before.id, today],
  );
  const about = (
    which: string,
    isInDoubt: (event: Coming, as: InterpreterDetails) => boolean,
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
      languages.every(({ languageId }) => languageId !== event.languageId),
    ),
    about(' of someone who now bans them', ({ judgePersonId, submitterId }, { bannedBy }) =>
      bannedBy.some((id) => id === judgePersonId || id === submitterId),
    ),
  );
}
