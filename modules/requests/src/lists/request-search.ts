import {
  type CaseNumber,
  CourtClock,
  Database,
  type DefendantName,
  type IsoDate,
  keysOfName,
  type SqlValue,
} from '#core';
import { injectable } from '#mvc';

export interface Criteria {
  readonly list: 'coming' | 'past' | 'all' | 'pending' | 'scheduled' | 'alerts';
  /** A person, to whose requests and whose chambers' requests the list is held. */
  readonly visibleTo?: number;
  readonly id?: number;
  readonly docket?: CaseNumber | null;
  readonly language?: { readonly id: number } | null;
  readonly judge?: { readonly id: number } | null;
  readonly defendant?: DefendantName | null;
  readonly from?: IsoDate | null;
  readonly to?: IsoDate | null;
}

type Condition = [sql: string, ...parameters: SqlValue[]];

/** The one rule for what a submitter may see, change and cancel. */
const VISIBLE = `(r.submitter_id = ? OR (
  r.event_type_id IN (SELECT id FROM event_types WHERE category = 'in') AND r.judge_id IN (
    SELECT m.judge_id FROM chambers_members m JOIN people p ON p.id = m.person_id JOIN hats h ON h.id = p.hat_id
    WHERE m.person_id = ? AND m.approved_at IS NOT NULL AND h.works_in_chambers = 1)))`;

const NAME_BEGINS = 'INSTR(n.surnames_key, ?) = 1 AND INSTR(n.given_names_key, ?) = 1';

const NAMED = `(
  EXISTS (SELECT 1 FROM request_new_names n WHERE n.request_id = r.id AND ${NAME_BEGINS}) OR
  EXISTS (SELECT 1 FROM request_defendants rd JOIN defendants n ON n.id = rd.defendant_id
    WHERE rd.request_id = r.id AND ${NAME_BEGINS}))`;

@injectable()
export class RequestSearch {
  constructor(
    private readonly database: Database,
    private readonly clock: CourtClock,
  ) {}

  /** Soonest first, except in the lists that look back. */
  async idsMatching(criteria: Criteria): Promise<number[]> {
    const conditions = [listCondition(criteria, this.clock.today()), ...filterConditions(criteria)];
    const rows = await this.database.select<{ id: number }>(
      `SELECT r.id FROM requests r WHERE ${conditions.map(([sql]) => sql).join(' AND ')}
       ORDER BY r.date ${['past', 'all'].includes(criteria.list) ? 'DESC' : 'ASC'}, r.time, r.id`,
      conditions.flatMap(([, ...parameters]) => parameters),
    );
    return rows.map(({ id }) => id);
  }

  async isVisible(id: number, personId: number): Promise<boolean> {
    return (await this.idsMatching({ list: 'all', id, visibleTo: personId })).length > 0;
  }
}

function listCondition({ list }: Criteria, today: IsoDate): Condition {
  const conditions: Record<Criteria['list'], Condition> = {
    all: ['1 = 1'],
    coming: ['r.date >= ?', today],
    past: ['r.date < ?', today],
    pending: ["r.state = 'pending'"],
    scheduled: ["r.state = 'scheduled' AND r.date >= ?", today],
    alerts: ['r.alert IS NOT NULL'],
  };
  return conditions[list];
}

function filterConditions({
  visibleTo,
  id,
  docket,
  language,
  judge,
  defendant,
  from,
  to,
}: Criteria): Condition[] {
  const conditions: Condition[] = [];
  if (visibleTo !== undefined) conditions.push([VISIBLE, visibleTo, visibleTo]);
  if (id !== undefined) conditions.push(['r.id = ?', id]);
  if (language) conditions.push(['r.language_id = ?', language.id]);
  if (judge) conditions.push(['r.judge_id = ?', judge.id]);
  if (from) conditions.push(['r.date >= ?', from]);
  if (to) conditions.push(['r.date <= ?', to]);
  if (docket) {
    const { office, year, type, serial } = docket;
    conditions.push(['r.case_year = ? AND r.case_type = ? AND r.case_serial = ?', year, type, serial]);
    if (office !== null) conditions.push(['(r.case_office IS NULL OR r.case_office = ?)', office]);
  }
  if (defendant) {
    const { surnamesKey, givenNamesKey } = keysOfName(defendant);
    conditions.push([NAMED, surnamesKey, givenNamesKey, surnamesKey, givenNamesKey]);
  }
  return conditions;
}
