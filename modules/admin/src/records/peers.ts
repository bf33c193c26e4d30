import type { FindOptionsWhere } from 'typeorm';
import type { Database, EntityClass, Judge, Named, Person } from '#core';

export interface OtherPerson extends Pick<Person, 'id' | 'firstName' | 'lastName' | 'active'> {
  readonly hat: string;
}

export type GenericJudge = Pick<Judge, 'id' | 'defaultLocationId'> & { readonly name: string };

/** The records with which a rule compares the one that is being saved. An import answers for its unsaved rows too. */
export interface Peers {
  activeWithEmail(emailKey: string): Promise<readonly OtherPerson[]>;
  /** The first few whose `nameKey` is a last name, a comma and, if there is one, this initial. */
  withNameStart(start: string): Promise<readonly OtherPerson[]>;
  genericJudges(): Promise<readonly GenericJudge[]>;
  named<Row extends Named>(Entity: EntityClass<Row>, nameKey: string): Promise<readonly Row[]>;
}

export const NAMESAKES_COMPARED = 30;

export const PEOPLE_WITH_HATS = `SELECT p.id, p.first_name AS firstName, p.last_name AS lastName, p.active, p.email,
  h.name AS hat FROM people p JOIN hats h ON h.id = p.hat_id`;

export class StoredPeers implements Peers {
  constructor(private readonly database: Database) {}

  activeWithEmail(emailKey: string): Promise<OtherPerson[]> {
    return this.database.select(`${PEOPLE_WITH_HATS} WHERE p.email_key = ? AND p.active = 1`, [emailKey]);
  }

  withNameStart(start: string): Promise<OtherPerson[]> {
    return this.database.select(
      `${PEOPLE_WITH_HATS} WHERE p.name_key >= ? AND p.name_key < ? LIMIT ${NAMESAKES_COMPARED}`,
      [start, `${start}\u{10FFFF}`],
    );
  }

  genericJudges(): Promise<GenericJudge[]> {
    return this.database.select(
      'SELECT id, generic_name AS name, default_location_id AS defaultLocationId FROM judges WHERE person_id IS NULL',
    );
  }

  named<Row extends Named>(Entity: EntityClass<Row>, nameKey: string): Promise<Row[]> {
    return this.database.reader.findBy(Entity, { nameKey } as FindOptionsWhere<Row>);
  }
}
