import { type FindOptionsWhere, In } from 'typeorm';
import { Catalog, CourtClock, Database, type Hat, Person } from '#core';
import { injectable, NotFound } from '#mvc';
import {
  asScheduled,
  type EventDetails,
  formatDefendantName,
  Schedule,
  type ScheduledEvent,
} from '#scheduling';
import { InterpreterRequest } from './entities';
import { detailsIn, eventDetailsOf, type RequestDetails } from './request-details';
import { RequestNames } from './request-names';
import { type Status, statusOf } from './status';

export interface StoredRequest {
  readonly row: InterpreterRequest;
  readonly details: RequestDetails;
  readonly eventDetails: EventDetails;
  /** The event as it was asked for. */
  readonly asked: ScheduledEvent;
  /** The event as it stands on the schedule, unless it has been deleted. */
  readonly event: ScheduledEvent | undefined;
  /** The defendants who are not on file. */
  readonly newNames: readonly string[];
  readonly submitter: Person;
  readonly hat: Hat;
  readonly status: Status;
}

/** Reads requests whole, in the same few queries however many there are. */
@injectable()
export class RequestRecords {
  constructor(
    private readonly database: Database,
    private readonly names: RequestNames,
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  async get(id: number): Promise<StoredRequest> {
    const [stored] = await this.where({ id });
    if (!stored) throw new NotFound(`There is no request number ${id}.`);
    return stored;
  }

  /** In the order of the ids. */
  async byIds(ids: readonly number[]): Promise<StoredRequest[]> {
    const byId = new Map((await this.where({ id: In(ids) })).map((stored) => [stored.row.id, stored]));
    return ids.flatMap((id) => byId.get(id) ?? []);
  }

  async where(where: FindOptionsWhere<InterpreterRequest>): Promise<StoredRequest[]> {
    const rows = await this.database.reader.find(InterpreterRequest, { where, order: { id: 'ASC' } });
    if (rows.length === 0) return [];
    const names = await this.names.of(rows.map(({ id }) => id));
    const events = await this.schedule.find({ ids: rows.flatMap(({ eventId }) => eventId ?? []) });
    const people = await this.database.reader.findBy(Person, { id: In(rows.map((row) => row.submitterId)) });
    const lists = await this.catalog.lists();

    return rows.map((row) => {
      const defendants = names.get(row.id) ?? [];
      const details = detailsIn(
        row,
        defendants.map(({ surnames, givenNames }) => ({ surnames, givenNames })),
      );
      const eventDetails = eventDetailsOf(details, row, this.clock.momentOf(row.createdAt));
      const event = events.find(({ id }) => id === row.eventId);
      return {
        row,
        details,
        eventDetails,
        asked: asScheduled(eventDetails, lists, event),
        event: event?.seenBy('requester'),
        newNames: defendants.filter(({ isNew }) => isNew).map(formatDefendantName),
        submitter: people.find(({ id }) => id === row.submitterId) as Person,
        hat: lists.hats.get(row.hatId),
        status: statusOf(row, event, this.clock.today()),
      };
    });
  }
}
