import { Interpreter, Person } from '#core';
import { useOffice } from '#test';
import { storeEvents } from './support';

const office = useOffice();
const SETTINGS = '/admin/configuration/reports';

const change = (Entity, id, values) => office.write((work) => work.updateWhere(Entity, { id }, values));
const press = async (label) => (await (await office.signIn('admin')).get(SETTINGS)).press(label);
const listed = async (query = '') =>
  (await office.visitor().get(`/interpreters.json${query}`)).response.body.interpreters;
const statuses = () =>
  Promise.all(
    ['/interpreters', '/interpreters.json'].map(async (url) => (await office.visitor().get(url)).status),
  );

beforeEach(async () => {
  for (const id of [office.ids.yolanda, office.ids.boris]) {
    await change(Interpreter, id, {
      listedPublicly: true,
      homePhone: '(212) 555-0199',
      address1: '9 Elm Row',
    });
  }
});

test('the roster is not there until an administrator publishes it, nor once it is taken down', async () => {
  expect(await statuses()).toEqual([404, 404]);
  await press('Publish the roster');
  expect(await statuses()).toEqual([200, 200]);
  await press('Take the roster down');
  expect(await statuses()).toEqual([404, 404]);
});

test('a manager sees who would be listed, and can’t publish', async () => {
  const page = await (await office.signIn('manager')).get(SETTINGS);
  expect(page.texts('.public-roster strong')).toEqual(['Yolanda Peña', 'Boris Volkov']);
  expect(page.text()).toContain('Only an administrator');
});

test('it holds only active interpreters who agreed, and nothing of their homes', async () => {
  await press('Publish the roster');
  await change(Person, office.ids.yolanda, { mobilePhone: '(212) 555-0142', lastName: '<b>Peña</b>' });
  await change(Person, office.ids.boris, { active: false });
  expect(await listed()).toEqual([
    {
      name: 'Yolanda <b>Peña</b>',
      languages: [{ language: 'Spanish', credential: 'AOUSC-certified' }],
      email: 'yolanda@court.example',
      officePhone: '',
      mobilePhone: '(212) 555-0142',
    },
  ]);
  expect((await office.visitor().get('/interpreters')).texts('.public-roster li')).toEqual([
    'Yolanda <b>Peña</b> Spanish (AOUSC-certified) yolanda@court.example (212) 555-0142 mobile',
  ]);
});

test('the statistics are public once they are published, and count whole weeks up to last Friday', async () => {
  const read = () => office.visitor().get('/statistics.json');
  await storeEvents(office, [
    { date: '2023-05-05', team: ['ximena', 'yolanda'] },
    { date: '2023-04-08', language: 'Russian' },
    { date: '2023-04-07', language: 'French' },
    { date: '2023-05-06' },
    ...[{ cancelled: true }, { deleted: true }, { language: 'CART' }, { language: 'Greek', team: [] }].map(
      (sample) => ({ date: '2023-05-01', ...sample }),
    ),
  ]);
  expect((await read()).status).toBe(404);
  await (await office.signIn('admin')).submit('/admin/configuration/statistics', { isPublished: 'on' });

  const [spanish, french, russian] = Object.entries({ Spanish: 2, French: 1, Russian: 1 }).map(
    ([language, assignments]) => ({ language, assignments }),
  );
  const both = { to: '2023-05-05', cancelled: 1 };
  expect((await read()).response.body).toEqual({
    fourWeeks: { ...both, from: '2023-04-08', assignments: 3, languages: [spanish, russian] },
    year: { ...both, from: '2022-05-07', assignments: 4, languages: [spanish, french, russian] },
  });
});

test('the roster can be held to the states near the court, without telling who lives where', async () => {
  const admin = await office.signIn('admin');
  const save = async (states) => (await admin.get(SETTINGS)).press('Save states', { states });
  await change(Interpreter, office.ids.yolanda, { state: 'nj' });
  await change(Interpreter, office.ids.boris, { state: 'CA' });
  await press('Publish the roster');

  expect((await (await save('ny, NJ;')).follow()).texts('.public-roster strong')).toEqual(['Yolanda Peña']);
  expect((await listed()).map(({ name }) => name)).toEqual(['Yolanda Peña']);
  expect(JSON.stringify(await listed())).not.toMatch(/nj/i);
  expect((await (await office.signIn('manager')).get(SETTINGS)).text()).toContain('who live in NY, NJ.');
  expect(Object.keys((await save('NY, '.repeat(100))).errors)).toEqual(['states']);
  await save('');
  expect(await listed()).toHaveLength(2);
});

test('someone who withdraws is gone at once', async () => {
  await press('Publish the roster');
  expect(await listed()).toHaveLength(2);
  await change(Interpreter, office.ids.boris, { listedPublicly: false });
  expect(await listed()).toHaveLength(1);
});

test.each([
  ['language=russian', ['Boris Volkov']],
  ['credential=AOUSC-certified', ['Yolanda Peña']],
  ['language=Russian&credential=AOUSC-certified', []],
])('the filter %s finds %j', async (query, names) => {
  await press('Publish the roster');
  expect((await listed(`?${query}`)).map(({ name }) => name)).toEqual(names);
  expect((await office.visitor().get(`/interpreters?${query}`)).texts('.public-roster strong')).toEqual(
    names,
  );
});
