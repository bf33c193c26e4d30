import { injectable } from '#mvc';
import { addDays } from '../calendar/dates';
import { Ban, Interpreter, InterpreterLanguage } from '../people/entities';
import { Catalog } from '../records/catalog';
import { type Demo, type DemoSeeder, named } from './demo-data';
import { addSamplePerson } from './demo-people';
import { NameGiver, type SampleLanguage, SPEAKERS } from './names';

const STAFF = 7;
const CONTRACTORS: Record<SampleLanguage, number> = {
  Spanish: 55,
  Mandarin: 8,
  Russian: 7,
  Arabic: 6,
  Portuguese: 5,
  'Haitian Creole': 5,
  Vietnamese: 4,
  Korean: 4,
  French: 3,
  Polish: 3,
};

const SECOND_LANGUAGES: Partial<Record<SampleLanguage, string>> = {
  Mandarin: 'Cantonese',
  Russian: 'Ukrainian',
};

@injectable()
export class RosterSeeder implements DemoSeeder {
  constructor(private readonly catalog: Catalog) {}

  async seed({ work, random, now }: Demo): Promise<string> {
    const { hats, languages, credentials, judges } = await this.catalog.lists();
    const names = new NameGiver(random);
    const daysAgo = (min: number, max: number): string => addDays(now.date, -random.between(min, max));

    const add = async (language: SampleLanguage, isStaff: boolean): Promise<number> => {
      const hat = named(hats.all, isStaff ? 'staff court interpreter' : 'contract court interpreter');
      const id = await addSamplePerson(
        work,
        random,
        names.next(SPEAKERS[language]),
        hat.id,
        isStaff ? 'court' : 'interpreters',
      );
      await work.insert(Interpreter, {
        id,
        clearanceDate: daysAgo(10, 760),
        fingerprintDate: daysAgo(800, 3000),
        oathDate: daysAgo(800, 3000),
        contractEndDate: isStaff ? null : addDays(now.date, random.between(20, 700)),
        askedForAvailability: !isStaff && language === 'Spanish' && random.chance(0.6),
        listedPublicly: !isStaff && random.chance(0.5),
      });
      const credential =
        language === 'Spanish'
          ? 'AOUSC-certified'
          : random.pick(['Professionally Qualified', 'Language-skilled']);
      await work.insertAll(InterpreterLanguage, [
        {
          interpreterId: id,
          languageId: named(languages.all, language).id,
          credentialId: named(credentials.all, credential).id,
        },
      ]);
      const second = SECOND_LANGUAGES[language];
      if (second && id % 2 === 0)
        await work.insertAll(InterpreterLanguage, [
          { interpreterId: id, languageId: named(languages.all, second).id },
        ]);
      return id;
    };

    for (let added = 0; added < STAFF; added++) await add('Spanish', true);
    const contractors = [];
    for (const [language, count] of Object.entries(CONTRACTORS) as [SampleLanguage, number][]) {
      for (let added = 0; added < count; added++) contractors.push(await add(language, false));
    }

    const judgesPeople = judges.all.flatMap(({ personId }) => personId ?? []);
    await work.insertAll(
      Ban,
      contractors
        .slice(0, 4)
        .map((interpreterId) => ({ interpreterId, personId: random.pick(judgesPeople) })),
    );
    return `${STAFF} staff and ${contractors.length} contract interpreters`;
  }
}
