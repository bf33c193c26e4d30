import type { Accounts, History } from '#core';
import { type Request, type Result, view } from '#mvc';
import type { CaseOfEvent } from '../cases/case-of-event';
import { briefly } from './describe-event';
import type { EventRecords } from './event-records';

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
      clashes: await this.records.clashesOf(stored),
      history: await this.history.of('event', id),
      nameOf: await this.accounts.namesOf([createdBy, updatedBy, deletedBy]),
    });
  }
}
