import {
  CancellationReason,
  Credential,
  EventType,
  EventTypeHat,
  Hat,
  JudgeKind,
  Language,
  type OldRow,
} from '#core';
import { injectable } from '#mvc';
import type { ImportRun } from '../import-run';
import { noteHomeless } from '../report';
import { mergeNamed } from './merge-named';

/** By the old `anonymity`. */
const PERSON_RULES = ['required', 'none', 'optional'] as const;

/** The predecessor offered an out-of-court type to probation and pretrial officers if its name had one of these. */
const FOR_OFFICERS = /supervision|probation|psi interview|presentence/;

/** The short lists. What the predecessor decided by a record's name becomes a flag on the record. */
@injectable()
export class LookupsStep {
  async run(legacy: ImportRun): Promise<void> {
    await this.hats(legacy);
    await this.eventTypes(legacy);
    await this.offerEventTypes(legacy);
    await mergeNamed(legacy, Language, {
      table: 'languages',
      nameColumn: 'name',
      values: (row, key) => ({
        comments: row.text('comments', 1000),
        coveredByStaff: key === 'spanish',
        leftOutOfReports: key === 'cart',
      }),
    });
    await this.credentials(legacy);
    await mergeNamed(legacy, JudgeKind, {
      table: 'judge_flavors',
      nameColumn: 'flavor',
      values: (row) => ({ weight: row.number('weight') ?? 0 }),
    });
    await mergeNamed(legacy, CancellationReason, { table: 'cancellation_reasons', nameColumn: 'reason' });
  }

  private async hats(legacy: ImportRun): Promise<void> {
    const roles = await legacy.absorb('roles', 'name', '(in users)');
    const roleOf = (row: OldRow): string | undefined => roles.get(row.number('role_id'));
    const ours = await legacy.work.manager.find(Hat);
    await mergeNamed(legacy, Hat, {
      table: 'hats',
      nameColumn: 'name',
      values: (row, key) => {
        // Where a column is missing, the hat of that name that we began with knows best.
        const usual = ours.find(({ nameKey }) => nameKey === key);
        return {
          personRule: PERSON_RULES[row.number('anonymity') ?? -1] ?? usual?.personRule ?? 'optional',
          mayRequest: roleOf(row) ? roleOf(row) === 'submitter' : (usual?.mayRequest ?? false),
          worksInChambers: Boolean(row.number('is_judges_staff') ?? usual?.worksInChambers),
        };
      },
      ifNew: (row, key) => ({ kind: kindOfHat(key, roleOf(row)) }),
    });
  }

  private async eventTypes(legacy: ImportRun): Promise<void> {
    const categories = await legacy.absorb('event_categories', 'category', '(in event_types)');
    await mergeNamed<EventType>(legacy, EventType, {
      table: 'event_types',
      nameColumn: 'name',
      values: (row, key) => {
        const category = categories.get(row.link('category_id', 'event_categories'));
        if (category && !['in', 'out', 'not applicable'].includes(category))
          row.note(`its category "${category}" counts as neither in nor out of court`);
        return {
          category: category === 'in' || category === 'out' ? category : 'other',
          runsForDays: key === 'trial',
          comments: row.text('comments', 1000),
        };
      },
      ifNew: () => ({ usualMinutes: 60 }),
    });
  }

  /** Each old type can be requested by whoever could request it before. */
  private async offerEventTypes(legacy: ImportRun): Promise<void> {
    const { work } = legacy;
    const imported = new Set(legacy.idsOf('event_types').values());
    const hats = await work.manager.findBy(Hat, { mayRequest: true });
    for (const { id, category, nameKey } of await work.manager.find(EventType)) {
      if (!imported.has(id)) continue;
      const offered = hats.filter(({ worksInChambers }) =>
        worksInChambers ? category === 'in' : category === 'out' && FOR_OFFICERS.test(nameKey),
      );
      await work.deleteWhere(EventTypeHat, { eventTypeId: id });
      await work.insertAll(
        EventTypeHat,
        offered.map((hat) => ({ eventTypeId: id, hatId: hat.id })),
      );
    }
  }

  private async credentials(legacy: ImportRun): Promise<void> {
    const ours = await legacy.work.manager.find(Credential);
    await mergeNamed(legacy, Credential, {
      table: 'language_credentials',
      nameColumn: 'name',
      values: (row) => {
        noteHomeless(row, 'description');
        return { abbreviation: row.text('abbreviation', 15) };
      },
      ifNew: (row) => {
        const alike = ours.find(({ abbreviation }) => abbreviation === row.raw('abbreviation').toUpperCase());
        if (!alike) row.note(`reports count "${row.raw('name')}" as language skilled`);
        return { interpreterClass: alike?.interpreterClass ?? 'language skilled' };
      },
    });
  }
}

function kindOfHat(nameKey: string, role: string | undefined): Hat['kind'] {
  if (/\binterpreter$/.test(nameKey))
    return /\bstaff\b/.test(nameKey) ? 'staff interpreter' : 'contract interpreter';
  return role && role !== 'submitter' ? 'office staff' : 'other';
}
