import { Catalog, CourtClock, Database, Usage } from '#core';
import { injectable } from '#mvc';
import { RecordBook } from './record-book';
import type { RecordKind } from './record-kind';

@injectable()
export class Records {
  constructor(
    private readonly database: Database,
    private readonly usage: Usage,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  /**
   * A book reads the short lists once, so one serves any number of rows. Open it inside the write that saves them,
   * and again to refer to a building or language that the same write has added.
   */
  async open<Details>(kind: RecordKind<Details>): Promise<RecordBook<Details>> {
    const { database, usage } = this;
    const context = { database, usage, lists: await this.catalog.lists(), today: this.clock.today() };
    return new RecordBook(kind, context, await kind.properties(context));
  }
}
