import { injectable } from '#mvc';
import { User } from '../accounts/user';
import { Passwords } from '../authentication/passwords';
import { Judge } from '../people/entities';
import { Catalog, type Lists } from '../records/catalog';
import { Location } from '../records/entities';
import { officeSettings } from '../settings/office';
import { Settings } from '../settings/settings';
import { fold } from '../text/fold';
import { type Demo, type DemoSeeder, named } from './demo-data';
import { addSamplePerson } from './demo-people';
import { COURT_NAMES, NameGiver } from './names';

const DISTRICT_JUDGES = 28;
const MAGISTRATE_JUDGES = 12;
const OTHER_PEOPLE = {
  'Law Clerk': 12,
  USPO: 14,
  'Pretrial Services Officer': 8,
  'defense attorney': 30,
  AUSA: 12,
};

const ACCOUNTS = [
  { username: 'admin', role: 'administrator', hat: 'Interpreters Office staff' },
  { username: 'manager', role: 'manager', hat: 'Interpreters Office staff' },
  { username: 'staff', role: 'staff', hat: 'Interpreters Office staff' },
  { username: 'clerk', role: 'submitter', hat: 'Law Clerk' },
];

/** The sample district: its buildings, judges, personnel and accounts. */
@injectable()
export class CourtSeeder implements DemoSeeder {
  constructor(
    private readonly catalog: Catalog,
    private readonly settings: Settings,
    private readonly passwords: Passwords,
  ) {}

  async seed(demo: Demo): Promise<string> {
    const { work, random } = demo;
    const lists = await this.catalog.lists();
    const names = new NameGiver(random);
    const addPerson = (hat: string, lastName?: string): Promise<number> =>
      addSamplePerson(
        work,
        random,
        names.next(COURT_NAMES, lastName),
        named(lists.hats.all, hat).id,
        'court',
      );

    await this.settings.save(work.actor, officeSettings, {
      courtName: 'Sample District Court',
      officeEmail: 'interpreters@court.example',
      officePhone: '(212) 555-0100',
      defaultCaseOffice: 1,
    });

    const courtrooms = await addPlaces(demo, lists);
    for (const [index, defaultLocationId] of courtrooms.entries()) {
      const kindId = named(lists.judgeKinds.all, index < DISTRICT_JUDGES ? 'USDJ' : 'USMJ').id;
      await work.insert(Judge, {
        personId: await addPerson('Judge', COURT_NAMES.surnames[index]),
        kindId,
        defaultLocationId,
      });
      await addPerson('Courtroom Deputy');
    }
    for (const [hat, count] of Object.entries(OTHER_PEOPLE)) {
      for (let added = 0; added < count; added++) await addPerson(hat);
    }

    const passwordHash = await this.passwords.hash(demo.password);
    for (const { username, role, hat } of ACCOUNTS) {
      const account = {
        username,
        usernameKey: username,
        role,
        passwordHash,
        createdAt: work.now,
        verifiedAt: work.now,
      };
      await work.insert(User, { ...account, personId: await addPerson(hat) });
    }
    return `${courtrooms.length} judges in two courthouses`;
  }
}

/** Returns a courtroom for each judge. */
async function addPlaces({ work }: Demo, lists: Lists): Promise<number[]> {
  const add = (name: string, type: string, parentId: number | null = null): Promise<number> =>
    work.insert(Location, {
      name,
      nameKey: fold(name),
      typeId: named(lists.locationTypes.all, type).id,
      parentId,
    });

  const main = await add('Main Courthouse', 'courthouse');
  const annex = await add('Harbor Annex', 'courthouse');
  await add('Riverside Detention Center', 'jail');
  await add('Cellblock', 'holding cell', main);
  await add('Interpreters Office', 'interpreters office', main);
  await add('Pretrial Services', 'Pretrial Services office', main);
  await add('Probation', 'US Probation office', annex);
  const dutyCourt = await add('5A', 'courtroom', main);
  await work.updateWhere(
    Judge,
    { id: named(lists.judges.all, 'duty magistrate').id },
    { defaultLocationId: dutyCourt },
  );

  const courtrooms = [];
  for (let index = 0; index < DISTRICT_JUDGES + MAGISTRATE_JUDGES; index++) {
    const name =
      index % 5 === 4 ? String(301 + index * 5) : `${6 + Math.floor(index / 3)}${'ABC'.charAt(index % 3)}`;
    courtrooms.push(await add(name, 'courtroom', index % 5 === 4 ? annex : main));
  }
  return courtrooms;
}
