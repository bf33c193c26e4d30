import { type Changes, changesBetween, type Person, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { describeRequest } from './describe';
import { InterpreterRequest } from './entities';
import type { RequestDetails } from './request-details';
import { RequestNames } from './request-names';
import { RequestRecords, type StoredRequest } from './request-records';

export interface Amendment {
  /** For the history, in the past tense. */
  readonly action: string;
  readonly values?: Partial<InterpreterRequest & RequestDetails>;
  /** By default, what `values` changed of the request. */
  readonly changes?: Changes;
  readonly notes?: readonly string[];
}

/** Writes a request together with its history. Submitters read that history, so nothing internal goes into it. */
@injectable()
export class RequestJournal {
  constructor(
    private readonly records: RequestRecords,
    private readonly names: RequestNames,
  ) {}

  async add(
    work: UnitOfWork,
    submitter: Person,
    { defendants, ...columns }: RequestDetails,
  ): Promise<StoredRequest> {
    const id = await work.insert(InterpreterRequest, {
      ...columns,
      state: 'pending',
      submitterId: submitter.id,
      hatId: submitter.hatId,
      createdAt: work.now,
    });
    await this.names.save(work, id, defendants);
    return this.record(work, id, { action: 'submitted' });
  }

  async amend(work: UnitOfWork, before: StoredRequest, amendment: Amendment): Promise<StoredRequest> {
    const { defendants, ...columns } = amendment.values ?? {};
    await work.update(InterpreterRequest, before.row, columns);
    if (defendants) await this.names.save(work, before.row.id, defendants);
    return this.record(work, before.row.id, amendment, before);
  }

  private async record(
    work: UnitOfWork,
    id: number,
    { action, changes, notes = [] }: Amendment,
    before?: StoredRequest,
  ): Promise<StoredRequest> {
    const after = await this.records.get(id);
    await work.record({
      subject: 'request',
      subjectId: id,
      subjectVersion: after.row.version,
      action,
      changes:
        changes ?? changesBetween(before ? describeRequest(before.asked) : {}, describeRequest(after.asked)),
      notes,
    });
    return after;
  }
}
