import { addEvent, useOffice } from '#test';
import { addName, namesOnFile, pathOfName } from './case-support';

const office = useOffice();
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));
const add = (name) => staff.submit('/admin/defendants/add', { name });
const listed = async (query) => (await staff.get(encodeURI(`/admin/defendants?${query}`))).texts('tbody tr');

test('the list ignores accents, case and hyphens, and says what is in use', async () => {
  await addEvent(staff, { defendants: 'García López, Juan' });
  for (const name of ['Garcia-Lopez, Juan', 'García López, Ana', 'Łukasz']) await addName(office, name);
  expect(await listed('name=garcia-lo, j')).toEqual([
    'García López, Juan 1 event',
    'Garcia-Lopez, Juan Unused',
  ]);
  expect(await listed('name=LUK')).toEqual(['Łukasz Unused']);
  expect(await listed('doubled=on')).toHaveLength(2);
  expect(await listed('')).toHaveLength(4);
  expect((await staff.get('/admin/defendants?name=%25')).status).toBe(422);
});

test('no real name is refused', async () => {
  const names = ['Doe, FNU', 'Smith, Jr., John', 'Suharto', '王, 伟', "O'Neil, Mary-Jo"];
  for (const name of names) expect((await (await add(name)).follow()).text('h1')).toBe(name);
  expect(await namesOnFile(office)).toEqual(names);
});

test('a name that is empty, too long or already on file is refused', async () => {
  await add('Roa, Ana');
  for (const [name, words] of [
    ['', 'surnames'],
    ['x'.repeat(101), '100 characters'],
    [' Roa ,Ana', 'already on file'],
  ]) {
    const page = await add(name);
    expect([page.status, page.errors.name, page.values.name]).toEqual([
      422,
      expect.stringContaining(words),
      name,
    ]);
  }
});

test.each([
  ['Use “Pérez, José”', ['Pérez, José']],
  ['Respell “Pérez, José”', ['Perez, Jose']],
  ['Keep both', ['Pérez, José', 'Perez, Jose']],
])('adding nearly the same name asks first: %s', async (answer, names) => {
  const event = await addEvent(staff, { defendants: 'Pérez, José' });
  const asked = await add('Perez, Jose');
  expect([asked.status, (await asked.submit()).status, await namesOnFile(office)]).toEqual([
    409,
    409,
    ['Pérez, José'],
  ]);
  await asked.press(answer);
  expect(await namesOnFile(office)).toEqual(names);
  expect((await staff.get(`/admin/schedule/view/${event}`)).facts.Defendants).toBe(names[0]);
});

test('an answer holds only for the spelling that was shown', async () => {
  await addName(office, 'Pérez, José');
  const asked = await add('Perez, Jose');
  await staff.submit(await pathOfName(office, 'Pérez, José'), { name: 'Pérez, Jose' });
  expect((await asked.press('Respell')).status).toBe(409);
  expect(await namesOnFile(office)).toEqual(['Pérez, Jose']);
});

test('an unused name can be deleted, and that undone', async () => {
  const deleted = await (await (await (await add('Roa, Ana')).follow()).press('Delete')).follow();
  expect(await namesOnFile(office)).toEqual([]);
  await deleted.press('Undo');
  expect(await namesOnFile(office)).toEqual(['Roa, Ana']);
});

test('a name stays while even a deleted event carries it', async () => {
  const opened = await (await add('Roa, Ana')).follow();
  await staff.post(`/admin/schedule/delete/${await addEvent(staff, { defendants: 'Roa, Ana' })}`);
  expect((await staff.get(opened.path)).texts('main button')).not.toContain('Delete');
  const refused = await opened.press('Delete');
  expect([refused.status, await namesOnFile(office)]).toEqual([409, ['Roa, Ana']]);
});

test('a name’s page offers similar names, its other spellings first', async () => {
  for (const name of [
    'Rodrigues, Ana',
    'Rodriguez, Ana',
    'Rodríguez, Ana',
    'Rodriguez, Anabel',
    'Rodriguez, Luis',
    'Roa, Ana',
  ])
    await addName(office, name);
  const page = await staff.get(await pathOfName(office, 'Rodriguez, Ana'));
  expect(page.texts('#similar li > span > a')).toEqual([
    'Rodríguez, Ana',
    'Rodrigues, Ana',
    'Rodriguez, Anabel',
  ]);
});
