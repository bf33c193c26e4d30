import { type Actor, Catalog, CourtClock, Database, Settings, Usage } from '#core';
import { injectable } from '#mvc';
import { ComingEvents } from '#scheduling';
import { StoredPeers } from './peers';
import { RecordBook } from './record-book';
import type { Context, RecordKind } from './record-kind';

@injectable()
export class Records {
  constructor(
    private readonly database: Database,
    private readonly usage: Usage,
    private readonly settings: Settings,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly coming: ComingEvents,
  ) {}

  /**
   * A book reads the short lists once, so one serves any number of rows. An import gives it `unsaved`, with which
   * it sees the rows above as if they were stored.
   */
  async open<Details>(
    kind: RecordKind<Details>,
    unsaved: Partial<Pick<Context, 'peers' | 'lists'>> = {},
  ): Promise<RecordBook<Details>> {
    const { database, usage, settings, coming } = this;
    const context = {
      database,
      usage,
      settings,
      coming,
      lists: await this.catalog.lists(),
      today: this.clock.today(),
      peers: new StoredPeers(database),
      ...unsaved,
    };
    return new RecordBook(kind, context, await kind.properties(context));
  }

  /** One write, with the book as it is under the lock. */
  write<Details, T>(
    actor: Actor,
    kind: RecordKind<Details>,
    use: (book: RecordBook<Details>) => Promise<T>,
  ): Promise<T> {
    return this.database.write(actor, async () => use(await this.open(kind)));
  }
}
