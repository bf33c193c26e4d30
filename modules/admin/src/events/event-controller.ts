import { Accounts, History } from '#core';
import { injectable, type Request, type Result, view } from '#mvc';
import { briefly, EventRecords } from '#scheduling';
import { CaseOfEvent } from '../cases/case-of-event';

@injectable()
export class EventController {
  constructor(
    private readonly records: EventRecords,
    private readonly history: History,
    private readonly accounts: Accounts,
    private readonly caseOfEvent: CaseOfEvent,
  ) {}

  async show(request: Request): Promise<Result> {
    const stored = await this.records.get(request.id());
    const { id, createdBy, updatedBy, deletedBy } = stored.row;
    return view({
      ...stored,
      briefly,
      itsCase: await this.caseOfEvent.describe(stored.event),
      conflicts: await this.records.conflictsOf(stored),
      history: await this.history.of('event', id),
      nameOf: await this.accounts.namesOf([createdBy, updatedBy, deletedBy]),
    });
  }
}
