import { allOf, type CaseNumber, type Condition, CourtClock, Database, type IsoDate } from '#core';
import { injectable } from '#mvc';
import { type DefendantName, inCase, keysOfName, namesDefendant } from '#scheduling';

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

interface Found {
  readonly id: number;
  readonly date: IsoDate;
  readonly time: string;
}

@injectable()
export class RequestSearch {
  constructor(
    private readonly database: Database,
    private readonly clock: CourtClock,
  ) {}

  /** Soonest first, except in the lists that look back. */
  async idsMatching(criteria: Criteria, limit?: number): Promise<number[]> {
    const looksBack = ['past', 'all'].includes(criteria.list);
    const order = ['r.date', 'r.time', 'r.id']
      .map((column) => (looksBack ? `${column} DESC` : column))
      .join(', ');
    const found = new Map<number, Found>();
    // One query for each, since each can then follow an index in order, and stop at the limit.
    for (const scope of await this.scopesOf(criteria.visibleTo)) {
      const [where, ...parameters] = allOf(
        scope,
        listCondition(criteria, this.clock.today()),
        ...filterConditions(criteria),
      );
      const rows = await this.database.select<Found>(
        `SELECT r.id, r.date, r.time FROM requests r WHERE ${where}
         ORDER BY ${order} ${limit ? `LIMIT ${limit}` : ''}`,
        parameters,
        { isSlow: looksBack && criteria.id === undefined },
      );
      if (criteria.visibleTo === undefined) return rows.map(({ id }) => id);
      for (const row of rows) found.set(row.id, row);
    }
    const ids = [...found.values()].sort(bySoonest).map(({ id }) => id);
    return (looksBack ? ids.reverse() : ids).slice(0, limit);
  }

  async isVisible(id: number, personId: number): Promise<boolean> {
    return (await this.idsMatching({ list: 'all', id, visibleTo: personId })).length > 0;
  }

  /** The one rule for what a submitter may see, change and cancel: their own, and their judges' in court. */
  private async scopesOf(personId: number | undefined): Promise<Condition[]> {
    if (personId === undefined) return [['1 = 1']];
    const judges = await this.database.select<{ id: number }>(
      `SELECT m.judge_id AS id FROM chambers_members m JOIN people p ON p.id = m.person_id JOIN hats h ON h.id = p.hat_id
       WHERE m.person_id = ? AND m.approved_at IS NOT NULL AND h.works_in_chambers = 1`,
      [personId],
    );
    const inCourt = "(SELECT t.category FROM event_types t WHERE t.id = r.event_type_id) = 'in'";
    return [
      ['r.submitter_id = ?', personId],
      ...judges.map(({ id }): Condition => [`r.judge_id = ? AND ${inCourt}`, id]),
    ];
  }
}

function bySoonest(a: Found, b: Found): number {
  const [first, second] = [a.date + a.time, b.date + b.time];
  return first === second ? a.id - b.id : first < second ? -1 : 1;
}

function listCondition({ list }: Criteria, today: IsoDate): Condition {
  const conditions: Record<Criteria['list'], Condition> = {
    all: ['1 = 1'],
    coming: ['r.date >= ?', today],
    past: ['r.date < ?', today],
    pending: ["r.state = 'pending'"],
    scheduled: ["r.state = 'scheduled' AND r.date >= ?", today],
    // As a plain condition, this would lose to the index that gives the order, and every request would be read.
    alerts: ["r.id IN (SELECT id FROM requests WHERE alerted_at > '1900-01-01')"],
  };
  return conditions[list];
}

function filterConditions({ id, docket, language, judge, defendant, from, to }: Criteria): Condition[] {
  const conditions: Condition[] = [];
  if (id !== undefined) conditions.push(['r.id = ?', id]);
  if (language) conditions.push(['r.language_id = ?', language.id]);
  if (judge) conditions.push(['r.judge_id = ?', judge.id]);
  if (from) conditions.push(['r.date >= ?', from]);
  if (to) conditions.push(['r.date <= ?', to]);
  if (docket) conditions.push(inCase(docket, 'r'));
  if (defendant) {
    const { surnamesKey, givenNamesKey } = keysOfName(defendant);
    const [onFile, ...parameters] = namesDefendant('rd.defendant_id', defendant);
    const named = `(EXISTS (SELECT 1 FROM request_defendants rd WHERE rd.request_id = r.id AND ${onFile})
      OR EXISTS (SELECT 1 FROM request_new_names n
        WHERE n.request_id = r.id AND INSTR(n.surnames_key, ?) = 1 AND INSTR(n.given_names_key, ?) = 1))`;
    conditions.push([named, ...parameters, surnamesKey, givenNamesKey]);
  }
  return conditions;
}
