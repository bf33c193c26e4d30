import { Accounts, Catalog, ChambersMember, Database, EventTypeHat, type Hat, type Person } from '#core';
import { AccessDenied, injectable, Refusal, type Request } from '#mvc';
import { RequestSearch } from '../lists/request-search';
import { RequestRecords, type StoredRequest } from '../records/request-records';

export interface Requester {
  readonly person: Person;
  readonly hat: Hat;
  /** The judges whom they work for, or say that they do. */
  readonly chambers: readonly ChambersMember[];
  /** What their hat may request. */
  readonly eventTypeIds: readonly number[];
}

/** Who the signed-in submitter is, and which requests are theirs to manage. */
@injectable()
export class Requesters {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly catalog: Catalog,
    private readonly records: RequestRecords,
    private readonly search: RequestSearch,
  ) {}

  async personOf(request: Request): Promise<Person> {
    const account = await this.accounts.find(request.user.id);
    if (!account) throw new AccessDenied();
    return account.person;
  }

  async of(request: Request): Promise<Requester> {
    const { reader } = this.database;
    const person = await this.personOf(request);
    const hat = (await this.catalog.lists()).hats.get(person.hatId);
    return {
      person,
      hat,
      chambers: hat.worksInChambers ? await reader.findBy(ChambersMember, { personId: person.id }) : [],
      eventTypeIds: (await reader.findBy(EventTypeHat, { hatId: hat.id })).map((each) => each.eventTypeId),
    };
  }

  /** The one that the URL names. */
  async requestIn(request: Request): Promise<StoredRequest> {
    const stored = await this.records.get(request.id());
    if (!(await this.search.isVisible(stored.row.id, (await this.personOf(request)).id)))
      throw new AccessDenied();
    return stored;
  }

  /** The same, to change or cancel it. */
  async managedRequestIn(request: Request): Promise<StoredRequest> {
    const stored = await this.requestIn(request);
    if (await this.hasLost(request, stored))
      throw new Refusal(
        'This hearing is now before another judge, so only that judge’s chambers or the Interpreters Office can change or cancel it.',
      );
    return stored;
  }

  /** Whether the hearing has gone from their judge to another. They can still read the request that they made. */
  async hasLost(request: Request, { row, event }: StoredRequest): Promise<boolean> {
    if (event?.type.category !== 'in' || !(row.isReassigned || event.judge.id !== row.judgeId)) return false;
    const { hat, chambers } = await this.of(request);
    return hat.worksInChambers && !chambers.some(({ judgeId }) => judgeId === event.judge.id);
  }
}
