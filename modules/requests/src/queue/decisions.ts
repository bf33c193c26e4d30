import { type Actor, type Changes, Database, type UnitOfWork } from '#core';
import { injectable, Refusal } from '#mvc';
import { EventWriter, isProbableDuplicate, Schedule, type ScheduledEvent } from '#scheduling';
import { supplement } from '../automatic-updates/carry-over';
import { SubmitterMail } from '../mail/submitter-mail';
import { changedArrangements } from '../records/describe';
import { InterpreterRequest } from '../records/entities';
import { type Arrangement, ARRANGEMENTS, arrangementsOf, isSameHearing } from '../records/request-details';
import { RequestJournal } from '../records/request-journal';
import { RequestRecords, type StoredRequest } from '../records/request-records';
import { STATUS } from '../records/status';
import { type Choices, differencesToSettle, UnsettledDifferences } from './differences';

/** Another desk, or the submitter, was quicker. */
export class NotPending extends Error {
  constructor(readonly request: StoredRequest) {
    super(`Request ${request.row.id} is ${request.row.state}.`);
  }
}

/** What the office does with a request. The state is read under the write lock, so each is decided once. */
@injectable()
export class Decisions {
  constructor(
    private readonly database: Database,
    private readonly records: RequestRecords,
    private readonly journal: RequestJournal,
    private readonly events: EventWriter,
    private readonly calendar: Schedule,
    private readonly mail: SubmitterMail,
  ) {}

  /** Events on the schedule that a pending request is probably about. */
  async matchesFor({ row, asked }: StoredRequest): Promise<ScheduledEvent[]> {
    const day = row.state === 'pending' ? await this.calendar.on(row.date) : [];
    return day.filter((event) => isProbableDuplicate(asked, event) || isSameHearing(asked, event));
  }

  schedule(actor: Actor, id: number, accepted: readonly string[]): Promise<StoredRequest> {
    return this.decide(actor, id, async (work, request) => {
      const [created] = await this.events.create(actor, [request.eventDetails], accepted);
      return this.putOnSchedule(work, request, { eventId: created?.row.id });
    });
  }

  /**
   * The event gains what only the request says. Where the two differ, `choices` must say which is right, or else it
   * throws `UnsettledDifferences`.
   */
  link(
    actor: Actor,
    id: number,
    eventId: number,
    choices: Choices = {},
    accepted: readonly string[] = [],
  ): Promise<StoredRequest> {
    return this.decide(actor, id, async (work, request) => {
      const event = (await this.matchesFor(request)).find((match) => match.id === eventId);
      if (!event) throw new Refusal('That event no longer matches this request, so they were not linked.');
      const differences = differencesToSettle(request.asked, event);
      if (differences.some(({ name, values }) => !values.includes(choices[name] ?? '')))
        throw new UnsettledDifferences();
      const asked = differences
        .filter(({ name, values }) => choices[name] === values[0])
        .map(({ name }) => name);
      const corrected = arrangementsOf(request.asked, asked);
      const saved = await this.events.revise(actor, eventId, {
        action: 'linked to a request',
        change: (current) => ({
          ...supplement(request.details, current, event.place !== undefined),
          ...corrected,
        }),
        unattended: asked.length === 0,
        accepted,
      });
      const linked = saved?.event ?? event;
      const followed = arrangementsOf(linked, Object.keys(ARRANGEMENTS) as Arrangement[]);
      return this.putOnSchedule(
        work,
        request,
        { eventId, ...followed },
        changedArrangements(request.asked, linked),
      );
    });
  }

  decline(actor: Actor, id: number, declineReason: string): Promise<StoredRequest> {
    return this.decide(actor, id, async (work, request) => {
      const values = { state: 'declined' as const, eventId: null, declineReason };
      const declined = await this.journal.amend(work, request, {
        action: 'declined',
        values,
        notes: [declineReason],
      });
      await this.mail.send(work, declined, 'declined', [{ facts: { Reason: declineReason } }]);
      return declined;
    });
  }

  /** For one that was declined, or whose event was deleted. Returns whether it was either. */
  reopen(actor: Actor, id: number): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      const request = await this.records.get(id);
      if (request.status !== STATUS.declined && request.status !== STATUS.deleted) return false;
      const values = { state: 'pending' as const, declineReason: '' };
      const action = 'put back in the queue';
      await this.mail.send(work, await this.journal.amend(work, request, { action, values }), action);
      return true;
    });
  }

  /** Returns false if the request has changed since this version, as its alert may then say more. */
  dismissAlert(actor: Actor, id: number, version: number): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      const { row } = await this.records.get(id);
      if (row.alert === null) return true;
      if (row.version !== version) return false;
      await work.updateWhere(InterpreterRequest, { id }, { alert: null, alertedAt: null });
      await work.record({ subject: 'request', subjectId: id, action: 'seen to' });
      return true;
    });
  }

  private decide(
    actor: Actor,
    id: number,
    decision: (work: UnitOfWork, request: StoredRequest) => Promise<StoredRequest>,
  ): Promise<StoredRequest> {
    return this.database.write(actor, async (work) => {
      const request = await this.records.get(id);
      if (request.row.state !== 'pending') throw new NotPending(request);
      return decision(work, request);
    });
  }

  private async putOnSchedule(
    work: UnitOfWork,
    request: StoredRequest,
    link: Partial<InterpreterRequest>,
    changes: Changes = {},
  ): Promise<StoredRequest> {
    // Saved again, the new names are found on file, where the event has just put them.
    const values = { ...link, state: 'scheduled' as const, defendants: request.details.defendants };
    const scheduled = await this.journal.amend(work, request, { action: 'scheduled', values });
    const differences =
      Object.keys(changes).length > 0 ? ['It differs from what you asked for:', { changes }] : [];
    await this.mail.send(work, scheduled, 'scheduled', differences);
    return scheduled;
  }
}
