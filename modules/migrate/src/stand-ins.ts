import type { FindOptionsWhere } from 'typeorm';
import {
  type EntityClass,
  EventType,
  fold,
  Hat,
  Judge,
  Language,
  type LegacyImport,
  LocationType,
  type Named,
  Person,
  type StandIn,
  type UnitOfWork,
  withPersonKeys,
} from '#core';

const UNKNOWN = '(unknown)';

/** One that must be added is inactive, so that no form offers it. */
export async function findOrAddStandIn(legacy: LegacyImport, kind: StandIn): Promise<number> {
  const { work } = legacy;
  switch (kind) {
    case 'language':
      return named(work, Language, {});
    case 'eventType':
      return named(work, EventType, { category: 'other', usualMinutes: 60 });
    case 'locationType':
      return named(work, LocationType, { placement: 'either' });
    case 'hat':
      return named(work, Hat, { kind: 'other', personRule: 'optional' });
    case 'judge': {
      const judge = await work.manager.findOneBy(Judge, { genericName: UNKNOWN });
      return judge?.id ?? work.insert(Judge, { genericName: UNKNOWN, active: false });
    }
    case 'person': {
      const name = withPersonKeys({ lastName: UNKNOWN, firstName: '', email: '' });
      return work.insert(Person, { ...name, hatId: await legacy.standIn('hat'), active: false });
    }
  }
}

async function named<T extends Named>(
  work: UnitOfWork,
  Entity: EntityClass<T>,
  values: Partial<T>,
): Promise<number> {
  const nameKey = fold(UNKNOWN);
  const found = await work.manager.findOneBy(Entity, { nameKey } as FindOptionsWhere<T>);
  return found?.id ?? work.insert(Entity, { ...values, name: UNKNOWN, nameKey, active: false });
}
