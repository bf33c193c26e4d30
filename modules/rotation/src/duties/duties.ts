import { Database, fullName, groupBy, type PersonName } from '#core';
import { injectable, NotFound } from '#mvc';
import { Duty, DutyLineUp, DutyMember, DutySubstitution } from './entities';
import type { LineUp, Rota } from './turns';

/** Within one reading, a person is always the same object. */
export interface Member extends PersonName {
  readonly id: number;
  readonly name: string;
  readonly email: string;
  readonly active: boolean;
}

export type StoredLineUp = LineUp<Member> & { readonly id: number };

export interface StoredDuty extends Duty, Omit<Rota<Member>, keyof Duty> {
  readonly lineUps: readonly StoredLineUp[];
}

const TABLES = ['duties', 'duty_line_ups', 'duty_members', 'duty_substitutions', 'people'];

/** Reads duties whole. An office has a handful, which are kept in memory. */
@injectable()
export class Duties {
  /** By name, the retired ones too. */
  readonly all: () => Promise<StoredDuty[]>;

  constructor(private readonly database: Database) {
    this.all = database.cached(() => this.load(), TABLES);
  }

  async get(id: number): Promise<StoredDuty> {
    const duty = (await this.all()).find((each) => each.id === id);
    if (!duty) throw new NotFound();
    return duty;
  }

  private async load(): Promise<StoredDuty[]> {
    const { reader } = this.database;
    const duties = await reader.find(Duty, { order: { nameKey: 'ASC' } });
    if (duties.length === 0) return [];
    const lineUps = await reader.find(DutyLineUp, { order: { startDate: 'ASC' } });
    const places = await reader.find(DutyMember, { order: { place: 'ASC' } });
    const substitutions = await reader.find(DutySubstitution, { order: { date: 'ASC', span: 'DESC' } });
    const people = await this.people();

    const placesIn = groupBy(places, ({ lineUpId }) => lineUpId);
    const membersOf = (id: number): Member[] =>
      placesIn.get(id)?.flatMap(({ personId }) => people.get(personId) ?? []) ?? [];
    return duties.map((duty) => ({
      ...duty,
      lineUps: lineUps
        .filter(({ dutyId }) => dutyId === duty.id)
        .map(({ id, startDate }) => ({ id, startDate, members: membersOf(id) })),
      substitutions: substitutions.flatMap(({ dutyId, span, date, personId }) => {
        const person = people.get(personId);
        return dutyId === duty.id && person ? { span, date, person } : [];
      }),
    }));
  }

  private async people(): Promise<Map<number, Member>> {
    const rows = await this.database.select<Omit<Member, 'name'>>(
      `SELECT id, first_name AS firstName, last_name AS lastName, email, active FROM people
       WHERE id IN (SELECT person_id FROM duty_members UNION SELECT person_id FROM duty_substitutions)`,
    );
    return new Map(rows.map((row) => [row.id, { ...row, name: fullName(row), active: Boolean(row.active) }]));
  }
}
