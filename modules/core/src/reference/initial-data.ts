import { injectable } from '#mvc';
import { Holiday } from '../calendar/entities';
import { Database } from '../database/database';
import type { EntityClass } from '../database/database-settings';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Named } from '../database/versioned';
import { SYSTEM } from '../history/history-entry';
import { Judge } from '../people/entities';
import {
  CancellationReason,
  Credential,
  EventType,
  EventTypeHat,
  Hat,
  JudgeKind,
  Language,
  LocationType,
} from '../records/entities';
import { fold } from '../text/fold';
import { LANGUAGES } from './languages';
import * as seeds from './lookups';

/** The lists that a new office needs before it can enter an event. */
@injectable()
export class InitialData {
  constructor(private readonly database: Database) {}

  /** Only once, so that what an office deletes doesn't come back at the next start. */
  async loadIfNew(): Promise<void> {
    if (!(await this.database.reader.exists(Hat))) await this.addMissing();
  }

  /** Adds what isn't there by name, changes nothing that is, and returns how many it added. */
  addMissing(): Promise<number> {
    return this.database.write(SYSTEM, async (work) => {
      const added = [
        await this.addNamed(work, Hat, seeds.HATS),
        await this.addNamed(work, Language, LANGUAGES),
        await this.addNamed(work, Credential, seeds.CREDENTIALS),
        await this.addNamed(work, JudgeKind, seeds.JUDGE_KINDS),
        await this.addNamed(work, CancellationReason, seeds.CANCELLATION_REASONS),
        await this.addNamed(work, LocationType, seeds.LOCATION_TYPES),
        await this.addNamed(work, Holiday, seeds.HOLIDAYS),
        await this.addEventTypes(work),
        await this.addGenericJudges(work),
      ];
      return added.flat().length;
    });
  }

  private async addNamed<T extends Named>(
    work: UnitOfWork,
    Entity: EntityClass<T>,
    rows: seeds.Seed<T>,
  ): Promise<T[]> {
    const present = new Set((await this.database.reader.find(Entity)).map(({ nameKey }) => nameKey));
    for (const row of rows.filter(({ name }) => !present.has(fold(name)))) {
      await work.insertAll(Entity, [{ ...row, nameKey: fold(row.name) }]);
    }
    return (await this.database.reader.find(Entity)).filter(({ nameKey }) => !present.has(nameKey));
  }

  private async addEventTypes(work: UnitOfWork): Promise<EventType[]> {
    const added = await this.addNamed(work, EventType, seeds.EVENT_TYPES);
    const hats = await this.database.reader.find(Hat);
    const links = added.flatMap((type) => {
      const requesters = seeds.EVENT_TYPES.find(({ name }) => name === type.name)?.requestedBy?.map(fold);
      return hats
        .filter(({ nameKey }) => requesters?.includes(nameKey))
        .map((hat) => ({ eventTypeId: type.id, hatId: hat.id }));
    });
    await work.insertAll(EventTypeHat, links);
    return added;
  }

  private async addGenericJudges(work: UnitOfWork): Promise<Partial<Judge>[]> {
    const present = (await this.database.reader.find(Judge)).map(({ genericName }) =>
      fold(genericName ?? ''),
    );
    const missing = seeds.GENERIC_JUDGES.filter(
      ({ genericName }) => !present.includes(fold(genericName ?? '')),
    );
    await work.insertAll(Judge, missing);
    return missing;
  }
}
