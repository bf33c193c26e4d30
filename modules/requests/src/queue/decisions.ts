import { EventWriter, isProbableDuplicate } from '#admin';
import { type Actor, Database, Schedule, type ScheduledEvent, type UnitOfWork } from '#core';
import { HttpError, injectable } from '#mvc';
import { SubmitterMail } from '../mail/submitter-mail';
import { supplement } from '../reactions/carry-over';
import { InterpreterRequest } from '../records/entities';
import { RequestJournal } from '../records/request-journal';
import { RequestRecords, type StoredRequest } from '../records/request-records';
import { STATUS } from '../records/status';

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
    return day.filter((event) => isProbableDuplicate(asked, event));
  }

  schedule(actor: Actor, id: number, accepted: readonly string[]): Promise<StoredRequest> {
    return this.decide(actor, id, async (work, request) => {
      const [created] = await this.events.create(actor, [request.eventDetails], accepted);
      return this.putOnSchedule(work, request, { eventId: created?.row.id });
    });
  }

  /** The event keeps what the office entered, and gains what only the request says. */
  link(actor: Actor, id: number, eventId: number): Promise<StoredRequest> {
    return this.decide(actor, id, async (work, request) => {
      const event = (await this.matchesFor(request)).find((match) => match.id === eventId);
      if (!event)
        throw new HttpError(409, 'That event no longer matches this request, so they were not linked.');
      await this.events.revise(actor, eventId, {
        action: 'linked to a request',
        change: (current) => supplement(request.details, current),
        unattended: true,
      });
      return this.putOnSchedule(work, request, { eventId, time: event.time ?? request.row.time });
    });
  }

  decline(actor: Actor, id: number, declineReason: string): Promise<StoredRequest> {
    return this.decide(actor, id, async (work, request) => {
      const values = { state: 'declined' as const, declineReason };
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
      const values = { state: 'pending' as const, eventId: null, declineReason: '' };
      await this.journal.amend(work, request, { action: 'put back in the queue', values });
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
  ): Promise<StoredRequest> {
    // Saved again, the new names are found on file, where the event has just put them.
    const values = { ...link, state: 'scheduled' as const, defendants: request.details.defendants };
    const scheduled = await this.journal.amend(work, request, { action: 'scheduled', values });
    await this.mail.send(work, scheduled, 'scheduled');
    return scheduled;
  }
}
