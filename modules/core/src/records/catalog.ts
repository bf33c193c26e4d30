import { type DispatchError, injectable, redirect, type Result } from '#mvc';
import { CourtCalendar } from '../calendar/court-calendar';
import { CourtClock } from '../calendar/court-clock';
import { Closing, Holiday } from '../calendar/entities';
import { Database } from '../database/database';
import type { EntityClass } from '../database/database-settings';
import type { Named } from '../database/versioned';
import { type ListedJudge, loadJudges } from '../people/judges';
import { type ListedInterpreter, loadInterpreters } from '../people/roster';
import { compareNames } from '../text/fold';
import {
  CancellationReason,
  Credential,
  EventType,
  Hat,
  JudgeKind,
  Language,
  Location,
  LocationType,
} from './entities';
import { Lookup, MissingRecord } from './lookup';
import { type Place, placesOf } from './places';

export interface Lists {
  readonly languages: Lookup<Language>;
  readonly eventTypes: Lookup<EventType>;
  readonly hats: Lookup<Hat>;
  readonly credentials: Lookup<Credential>;
  readonly judgeKinds: Lookup<JudgeKind>;
  readonly cancellationReasons: Lookup<CancellationReason>;
  readonly locationTypes: Lookup<LocationType>;
  readonly places: Lookup<Place>;
  readonly judges: Lookup<ListedJudge>;
  readonly interpreters: Lookup<ListedInterpreter>;
  readonly calendar: CourtCalendar;
  readonly clock: CourtClock;
}

export const CATALOG_TABLES =
  `languages event_types hats credentials judge_kinds cancellation_reasons location_types locations judges
  people interpreters interpreter_languages bans holidays closings`.split(/\s+/);

/** The short lists that nearly every page needs, held in memory until one of them changes. */
@injectable()
export class Catalog {
  readonly lists: () => Promise<Lists>;

  constructor(
    private readonly database: Database,
    private readonly clock: CourtClock,
  ) {
    this.lists = database.cached(() => this.load(), CATALOG_TABLES);
  }

  /** For rows that were just read, and so may name a record that another process added a moment ago. */
  async resolve<T>(use: (lists: Lists) => T): Promise<T> {
    try {
      return use(await this.lists());
    } catch (error) {
      if (await this.wasOutOfDate(error)) return use(await this.lists());
      throw error;
    }
  }

  /** Listens to the error event. Any other page that meets such a row is asked for again. */
  async onError({ error, request }: DispatchError): Promise<Result | undefined> {
    return request.method === 'GET' && (await this.wasOutOfDate(error)) ? redirect(request.url) : undefined;
  }

  private async wasOutOfDate(error: unknown): Promise<boolean> {
    if (!(error instanceof MissingRecord)) return false;
    await this.database.refresh();
    return !Object.values(await this.lists()).includes(error.list);
  }

  private async load(): Promise<Lists> {
    const { reader } = this.database;
    const locations = await reader.find(Location);
    const locationTypes = await this.lookup(LocationType);
    return {
      languages: await this.lookup(Language),
      eventTypes: await this.lookup(EventType),
      hats: await this.lookup(Hat),
      credentials: await this.lookup(Credential),
      judgeKinds: await this.lookup(JudgeKind),
      cancellationReasons: await this.lookup(CancellationReason),
      locationTypes,
      places: new Lookup(placesOf(locations, locationTypes)),
      judges: new Lookup(await loadJudges(this.database)),
      interpreters: new Lookup(await loadInterpreters(this.database)),
      calendar: new CourtCalendar(await reader.findBy(Holiday, { active: true }), await reader.find(Closing)),
      clock: this.clock,
    };
  }

  private async lookup<T extends Named & { weight?: number }>(Entity: EntityClass<T>): Promise<Lookup<T>> {
    const records = await this.database.reader.find(Entity);
    return new Lookup(
      records.sort((a, b) => (a.weight ?? 0) - (b.weight ?? 0) || compareNames(a.name, b.name)),
    );
  }
}
