import { Catalog, classOf, type LegacyImport, orInstead } from '#core';
import { injectable } from '#mvc';
import { Defendant } from '../defendants/defendant';
import { formatDefendantName, keysOfName } from '../defendants/defendant-name';
import { Assignment, CourtEvent, EventDefendant } from '../events/entities';
import { usualValuesOf } from '../events/usual-values';
import { hatsOfPeople, positions, proceedingIn, unknown } from './proceedings';

type CopiedEvents = Map<number | null, Pick<CourtEvent, 'date' | 'languageId'>>;

@injectable()
export class EventsStep {
  constructor(private readonly catalog: Catalog) {}

  async run(legacy: LegacyImport): Promise<void> {
    await this.defendants(legacy);
    const events = await this.events(legacy);

    const nextPosition = positions();
    await legacy.copy('defendants_events', EventDefendant, (row) => {
      const [eventId, defendantId] = [
        row.link('event_id', 'events'),
        row.link('defendant_id', 'defendant_names'),
      ];
      const event = events.get(eventId);
      if (!eventId || !event || !defendantId) return row.leaveOut('its event or defendant is gone');
      return { eventId, eventDate: event.date, defendantId, position: nextPosition(eventId) };
    });
    await this.assignments(legacy, events);
  }

  private async defendants(legacy: LegacyImport): Promise<void> {
    const seen = new Map<string, number>();
    await legacy.copy('defendant_names', Defendant, (row) => {
      const name = { surnames: row.text('surnames', 100), givenNames: row.text('given_names', 100) };
      const keys = keysOfName(name);
      const key = `${keys.surnamesKey},${keys.givenNamesKey}`;
      const alike = seen.get(key);
      if (alike) row.note(`"${formatDefendantName(name)}" reads like name ${alike}, and both are kept`);
      else seen.set(key, row.id);
      return { id: row.id, ...name, ...keys };
    });
  }

  private async events(legacy: LegacyImport): Promise<CopiedEvents> {
    const hatOf = await hatsOfPeople(legacy);
    const copied: CopiedEvents = new Map();
    await legacy.copy('events', CourtEvent, async (row) => {
      const proceeding = await proceedingIn(row, legacy);
      copied.set(row.id, { date: proceeding.date, languageId: proceeding.languageId });
      const submitterId = row.link('submitter_id', 'people');
      if (submitterId && row.raw('anonymous_submitter_id'))
        row.note('it has both a named and an anonymous submitter, and keeps the named one');
      const [updatedAt, updatedBy] = [row.stamp('modified'), row.link('modified_by_id', 'users')];
      const createdAt = orInstead(row, 'created', row.stamp('created'), updatedAt ?? legacy.work.now);
      const isDeleted = row.flag('deleted');
      return Object.assign(proceeding, usualValuesOf(proceeding, await this.catalog.lists()), {
        time: row.time('time'),
        endTime: row.time('end_time'),
        submitterId,
        hatId:
          hatOf.get(submitterId) ??
          row.link('anonymous_submitter_id', 'hats') ??
          (await unknown(row, legacy, 'hat')),
        submissionDate:
          row.date('submission_date') ??
          orInstead(row, 'submission_date', null, row.date('created') ?? proceeding.date),
        submissionTime: row.time('submission_time'),
        cancellationReasonId: row.link('cancellation_reason_id', 'cancellation_reasons'),
        adminComments: row.text('admin_comments', 2000),
        createdAt,
        createdBy: row.link('created_by_id', 'users'),
        updatedAt,
        updatedBy,
        // A deleted event could not be edited, so its last change was its deletion.
        deletedAt: isDeleted ? (updatedAt ?? createdAt) : null,
        deletedBy: isDeleted ? updatedBy : null,
      });
    });
    return copied;
  }

  /** The predecessor kept no past credentials, so old work counts under the class that the interpreter has now. */
  private async assignments(legacy: LegacyImport, events: CopiedEvents): Promise<void> {
    const { interpreters } = await this.catalog.lists();
    await legacy.copy<Assignment>('interpreters_events', Assignment, (row) => {
      const eventId = row.link('event_id', 'events');
      const interpreter = interpreters.find(row.link('interpreter_id', 'interpreters'));
      const event = events.get(eventId);
      if (!eventId || !event || !interpreter) return row.leaveOut('its event or interpreter is gone');
      return {
        eventId,
        eventDate: event.date,
        interpreterId: interpreter.id,
        // The old tick meant that a mail had gone, not that the interpreter had answered.
        status: row.flag('sent_confirmation_email') ? 'notified' : 'assigned',
        interpreterClass: classOf(interpreter, event.languageId),
        assignedAt: orInstead(row, 'created', row.stamp('created'), legacy.work.now),
        assignedBy: row.link('created_by_id', 'users'),
      };
    });
  }
}
