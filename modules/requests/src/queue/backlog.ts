import { Database } from '#core';
import { injectable } from '#mvc';
import { RequestSearch } from '../lists/request-search';
import { RequestRecords, type StoredRequest } from '../records/request-records';

/** What waits for the office. */
@injectable()
export class Backlog {
  /** Most urgent first. Every page shows how many, so they are kept until a request changes. */
  readonly pendingIds: () => Promise<number[]>;

  constructor(
    database: Database,
    private readonly search: RequestSearch,
    private readonly records: RequestRecords,
  ) {
    this.pendingIds = database.cached(() => search.idsMatching({ list: 'pending' }), ['requests']);
  }

  async alerts(): Promise<StoredRequest[]> {
    return this.records.byIds(await this.search.idsMatching({ list: 'alerts' }));
  }
}
