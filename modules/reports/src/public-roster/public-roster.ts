import { Database, fold, fullName, groupBy, type PersonName, placeholdersFor, Settings } from '#core';
import { injectable } from '#mvc';
import { rosterSettings } from './roster-settings';

/** All that the public is told. Nothing else is read, so a home phone or an address can't slip out. */
export interface PublicInterpreter {
  readonly name: string;
  readonly languages: readonly { readonly language: string; readonly credential: string | null }[];
  readonly email: string;
  readonly officePhone: string;
  readonly mobilePhone: string;
}

type Row = PersonName &
  Omit<PublicInterpreter, 'name' | 'languages'> &
  PublicInterpreter['languages'][number] & { readonly id: number };

@injectable()
export class PublicRoster {
  /** The active interpreters who agreed to be listed and live in the chosen states, by surname. */
  readonly all: () => Promise<PublicInterpreter[]>;

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {
    this.all = database.cached(() => this.load());
  }

  /** By the names of a language and of a credential held in it. Either may be empty. */
  async matching(language: string, credential: string): Promise<PublicInterpreter[]> {
    const fits = (wanted: string, name: string | null): boolean =>
      !wanted || fold(wanted) === fold(name ?? '');
    return (await this.all()).filter(({ languages }) =>
      languages.some((each) => fits(language, each.language) && fits(credential, each.credential)),
    );
  }

  private async load(): Promise<PublicInterpreter[]> {
    const { states } = (await this.settings.read(rosterSettings)).values;
    const inStates = states.length > 0 ? `AND UPPER(i.state) IN (${placeholdersFor(states)})` : '';
    const rows = await this.database.select<Row>(
      `
      SELECT p.id, p.first_name AS firstName, p.last_name AS lastName, p.email, p.office_phone AS officePhone,
        p.mobile_phone AS mobilePhone, l.name AS language, c.name AS credential
      FROM interpreters i JOIN people p ON p.id = i.id
        JOIN interpreter_languages il ON il.interpreter_id = i.id JOIN languages l ON l.id = il.language_id
        LEFT JOIN credentials c ON c.id = il.credential_id
      WHERE i.listed_publicly = 1 AND p.active = 1 ${inStates} ORDER BY p.name_key, p.id, l.name_key`,
      [...states],
    );
    return [...groupBy(rows, ({ id }) => id).values()].map((joined) => {
      const person = joined[0] as Row;
      const { email, officePhone, mobilePhone } = person;
      const languages = joined.map(({ language, credential }) => ({ language, credential }));
      return { name: fullName(person), languages, email, officePhone, mobilePhone };
    });
  }
}
