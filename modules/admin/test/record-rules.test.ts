import { addEvent, useOffice } from '#test';
import { areNear } from '../src/records/near-names';
import { addRecord, idIn, namesAt } from './record-support';

const office = useOffice();
let manager;
beforeEach(async () => (manager = await office.signIn('manager')));

test.each([
  ['spanish', 'spansh', true],
  ['spanish', 'spainsh', true],
  ['bail hearing', 'bail heering', true],
  ['court house', 'courthouse', true],
  ['haitian creole', 'creole haitian', true],
  ['slovak', 'slovene', false],
  ['thai', 'that', false],
  ['room 11011', 'room 11012', false],
  ['holding cell a', 'holding cell b', false],
])('"%s" is near "%s": %s', (a, b, expected) => {
  expect([areNear(a, b), areNear(b, a)]).toEqual([expected, expected]);
});

describe('a location', () => {
  const add = (fields) => manager.submit('/admin/locations/add', { name: '12C', ...fields });
  const edit = (id, fields) => manager.submit(`/admin/locations/edit/${id}`, fields);

  test('that is a courtroom needs a building that holds them, and a jail is in none', async () => {
    await addRecord(manager, 'locations', { name: 'Plaza', typeId: 'public area' });
    expect((await add({ typeId: 'courtroom' })).errors.parentId).toContain('Choose the building');
    expect((await add({ typeId: 'courtroom', parentId: 'Plaza' })).errors.parentId).toContain(
      'has no courtrooms',
    );
    expect((await add({ typeId: 'jail', parentId: 'Main' })).errors.parentId).toContain('a building itself');
    expect((await add({ typeId: 'holding cell', parentId: office.ids.room9B })).status).toBe(422);
    expect((await add({ typeId: 'courtroom', parentId: 'County Jail' })).status).toBe(303);
  });

  test('may share its name only with one in another building', async () => {
    expect((await add({ name: '11a', typeId: 'courtroom', parentId: 'Main' })).errors.name).toContain(
      '“11A”',
    );
    const id = await addRecord(manager, 'locations', {
      name: '11A',
      typeId: 'courtroom',
      parentId: 'County Jail',
    });
    expect((await edit(id, { parentId: 'Main' })).errors.name).toContain('“11A”');
  });

  test('with rooms stays a building that can hold them', async () => {
    const { courthouse, jail } = office.ids;
    expect((await edit(courthouse, { typeId: 'public area' })).errors.typeId).toContain(
      'There are courtrooms',
    );
    expect((await edit(courthouse, { typeId: 'public area', parentId: 'County' })).errors.parentId).toContain(
      'Other places',
    );
    expect((await edit(jail, { typeId: 'public area', parentId: 'County' })).errors.parentId).toContain(
      'itself',
    );
    const type = await idIn(office, 'location_types', 'courthouse');
    const page = await manager.submit(`/admin/location-types/edit/${type}`, { holdsCourtrooms: [] });
    expect(page.errors.placement).toContain('“9B, Main Courthouse” would not fit');
  });

  test('is listed and added by type at the predecessor’s URLs', async () => {
    const type = await idIn(office, 'location_types', 'courtroom');
    expect(await namesAt(manager, `/admin/locations/type/${type}`)).toEqual(['9B', '11A']);
    const form = await (await manager.get(`/admin/locations/add/type/${type}`)).follow();
    expect(form.text('#typeId [selected]')).toBe('courtroom');
  });
});

test('an event type keeps who may request it, and warns that a new category changes reports', async () => {
  const path = `/admin/event-types/edit/${await idIn(office, 'event_types', 'plea')}`;
  const page = await (await manager.submit(path, { hatIds: ['USPO', 'Law Clerk'] })).follow();
  expect(page.facts).toMatchObject({ 'May be requested by': 'Law Clerk; USPO', 'Usual length': '1 h' });
  await addEvent(manager);
  expect((await manager.submit(path, { category: 'other' })).warnings).toEqual([
    expect.stringContaining('Reports'),
  ]);
});

test('a hat that people wear keeps its kind and its people', async () => {
  const path = `/admin/hats/edit/${await idIn(office, 'hats', 'AUSA')}`;
  expect((await manager.submit(path, { kind: 'judge' })).errors.kind).toContain('People wear this hat');
  expect((await manager.submit(path, { personRule: 'never' })).errors.personRule).toContain(
    'for people to wear',
  );
});

test('the last hat for staff interpreters is kept, though nobody wears it', async () => {
  await manager.post(`/admin/interpreters/delete/${office.ids.ximena}`, { version: 1 });
  const id = await idIn(office, 'hats', 'staff court interpreter');
  expect((await manager.submit(`/admin/hats/edit/${id}`, { kind: 'judge' })).errors.kind).toContain(
    'needs one hat',
  );
  await manager.post(`/admin/hats/delete/${id}`, { version: 1 });
  expect((await manager.get(`/admin/hats/${id}`)).text()).toContain(
    'used by the forms that need a hat of its kind',
  );
});

test('two credentials can’t share an abbreviation', async () => {
  const fields = { name: 'Other', abbreviation: 'ao', interpreterClass: 'certified' };
  expect((await manager.submit('/admin/credentials/add', fields)).errors.abbreviation).toContain(
    'AOUSC-certified',
  );
});

describe('the court’s calendar', () => {
  const close = (date) => manager.submit('/admin/court-closings/add', { date, description: 'Storm' });

  test('warns of a closing on a day with events, and lists it among the year’s holidays', async () => {
    await addEvent(manager);
    const page = await close('5/15/23');
    expect(page.warnings).toEqual([
      'Monday, May 15, 2023 has 1 event on the schedule. Closing the court cancels none.',
    ]);
    const closing = await (await page.press('Save anyway')).follow();

    const rows = (await (await manager.get('/admin/court-closings/year/2023')).follow()).texts('tbody tr');
    expect(rows.slice(3, 5)).toEqual([
      'Mon, May 15, 2023 Storm 1 event',
      'Mon, May 29, 2023 Memorial Day holiday',
    ]);
    expect((await manager.get('/admin/court-closings?year=2024')).text('tbody')).not.toContain('Storm');
    expect((await manager.get('/admin/court-closings.csv?year=2023')).html).toContain('2023-05-15,Storm');
    expect((await manager.get('/admin/schedule/2023/05/15')).text()).toContain('Storm');
    expect((await close('May 15')).errors.date).toContain('already closed');

    await (await closing.press('Delete for good')).follow();
    expect((await manager.get('/admin/schedule/2023/05/15')).text()).not.toContain('Storm');
  });

  test('points out a closing on a day that is closed anyway', async () => {
    expect((await close('7/4/23')).warnings).toEqual([
      'The court is closed on 07/04/2023 anyway: Independence Day.',
    ]);
  });

  test('warns when a holiday that is switched on falls on events, and refuses a day that doesn’t exist', async () => {
    await addEvent(manager, { date: '11/24/23' });
    const id = await idIn(office, 'holidays', 'Day after Thanksgiving');
    const page = await (await manager.get(`/admin/holidays/${id}`)).press('Activate');
    expect(page.warnings).toEqual([expect.stringContaining('November 24, 2023 has 1 event')]);
    expect((await (await page.press('Save anyway')).follow()).text('.page-head')).toContain(
      'next on Fri, Nov 24, 2023',
    );
    expect((await manager.submit(`/admin/holidays/edit/${id}`, { day: '31' })).errors.day).toContain(
      'this month has',
    );
  });
});
