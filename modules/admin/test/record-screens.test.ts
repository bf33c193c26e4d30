import { parse } from 'csv-parse/sync';
import { addEvent, PASSWORD, useOffice } from '#test';
import { addRecord, idIn, namesAt } from './record-support';

const office = useOffice();
let manager;
beforeEach(async () => (manager = await office.signIn('manager')));

const NAME = '=<b>Zoë</b> & "co"';

test.each([
  ['languages', 'name', {}],
  ['locations', 'name', { typeId: 'jail' }],
  ['event-types', 'name', { category: 'out of court', usualMinutes: '1:30', hatIds: ['USPO'] }],
  ['hats', 'name', {}],
  ['cancellation-reasons', 'name', {}],
  ['credentials', 'name', { abbreviation: 'ST', interpreterClass: 'language skilled' }],
  ['judge-kinds', 'name', {}],
  ['location-types', 'name', { placement: 'either' }],
  ['holidays', 'name', { month: 'March', day: '25', weekday: 'the first Sunday' }],
  ['people', 'lastName', { hatId: 'AUSA' }],
  ['judges', 'lastName', { kindId: 'USMJ' }],
  ['interpreters', 'lastName', { language: 'French', email: 'zoe@x.example' }],
])('%s are added, found, exported, edited, deactivated and deleted', async (path, name, fields) => {
  const base = `/admin/${path}`;
  expect((await manager.submit(`${base}/add`, fields)).errors).toEqual({
    [name]: expect.stringMatching(/^Enter/),
  });
  const id = await addRecord(manager, path, { [name]: NAME, ...fields });
  expect(await namesAt(manager, `${base}?name=ZOE`)).toEqual([NAME]);
  const [header, ...rows] = parse((await manager.get(`${base}.csv?name=zoe`)).html, { bom: true });
  expect([header.includes('Active'), rows.map(([first]) => first)]).toEqual([true, [`'${NAME}`]]);

  expect((await (await manager.submit(`${base}/edit/${id}`)).follow()).messages).toEqual([
    'Nothing was changed.',
  ]);
  let page = await (await manager.submit(`${base}/edit/${id}`, { [name]: 'Zoe' })).follow();
  expect([page.text('h1'), page.text('.history del')]).toEqual(['Zoe', `was ${NAME}`]);

  page = await (await page.press('Deactivate')).follow();
  expect(page.texts('.history li:first-child dt')).toEqual(['Active']);
  expect((await manager.get(`${base}?name=zoe`)).text()).toContain('Also show 1 inactive one');
  expect(await namesAt(manager, `${base}?name=zoe`)).toEqual([]);
  expect(await namesAt(manager, `${base}?name=zoe&active=no`)).toEqual(['Zoe']);

  expect((await (await page.press('Delete for good')).follow()).messages).toEqual(['“Zoe” is deleted.']);
  expect((await manager.get(`${base}/${id}`)).status).toBe(404);
});

test('a record in use, even by a deleted event, offers no deletion, and the server refuses one', async () => {
  const event = await addEvent(manager, {
    location: '9B',
    interpreters: 'Peña',
    hat: 'AUSA',
    submitter: 'Roe',
  });
  await manager.post(`/admin/schedule/delete/${event}`);
  const { okafor, yolanda, roe, room9B, courthouse } = office.ids;
  for (const [path, id, uses] of [
    ['languages', await idIn(office, 'languages', 'Spanish'), 'events'],
    ['event-types', await idIn(office, 'event_types', 'plea'), 'events'],
    ['hats', await idIn(office, 'hats', 'Law Clerk'), 'people'],
    ['judges', okafor, 'events'],
    ['interpreters', yolanda, 'events'],
    ['people', roe, 'events'],
    ['locations', room9B, 'judges'],
    ['locations', courthouse, 'locations'],
  ]) {
    const page = await (await manager.post(`/admin/${path}/delete/${id}`, { version: 1 })).follow();
    expect(page.messages.at(-1)).toMatch(new RegExp(`not deleted, since it is used by .*${uses}`));
    expect([page.status, page.$('.record-deletion')]).toEqual([200, null]);
  }
});

test('an inactive record stays on its events, and is not offered for new ones', async () => {
  const event = await addEvent(manager, { language: 'Russian' });
  const russian = await manager.get(`/admin/languages/${await idIn(office, 'languages', 'Russian')}`);
  const warned = await russian.press('Deactivate');
  expect(warned.warnings).toEqual([expect.stringContaining('stays on 1 coming event')]);
  await warned.press('Save anyway');
  expect((await manager.get(`/admin/schedule/view/${event}`)).text('h1')).toBe('Plea, Russian');
  for (const path of ['/admin/schedule/add', '/admin/interpreters/add'])
    expect((await manager.get(path)).texts('[name=language] option')).not.toContain('Russian');
  expect(
    (await manager.get(`/admin/interpreters/edit/${office.ids.boris}`)).text('#languages [selected]'),
  ).toBe('Russian');
});

test('a list counts each record’s events, but not the deleted ones', async () => {
  const tally = async () =>
    (await manager.get('/admin/languages?name=spanish')).text('td[data-label=Events]');
  const [first, second] = [await addEvent(manager, { time: '9' }), await addEvent(manager, { time: '3' })];
  await addEvent(manager, { language: 'French' });
  expect(await tally()).toBe('2');
  await manager.post(`/admin/schedule/delete/${first}`);
  expect(await tally()).toBe('1');
  await manager.post(`/admin/schedule/delete/${second}`);
  expect(await tally()).toBe('0');
});

test('a record’s page leads to its events', async () => {
  await addEvent(manager, { interpreters: 'Peña', docket: '20cr111' });
  await addEvent(manager, { language: 'French', judge: 'Lindqvist', eventType: 'trial', docket: '20cr222' });
  for (const path of [
    `interpreters/${office.ids.yolanda}`,
    `judges/${office.ids.okafor}`,
    `languages/${await idIn(office, 'languages', 'Spanish')}`,
    `event-types/${await idIn(office, 'event_types', 'plea')}`,
  ]) {
    const link = (await manager.get(`/admin/${path}`)).$('main a[href^="/admin/search"]');
    const found = (await manager.get(link.getAttribute('href'))).text('tbody');
    expect(found.match(/20-cr-\d+/g)).toEqual(['20-cr-00111']);
  }
});

test('a name that is taken is refused, and one that is near is pointed out', async () => {
  const add = (name) => manager.submit('/admin/languages/add', { name });
  expect((await add('haitian-créole')).errors.name).toContain('“Haitian Creole” is already on the list');
  expect((await add('...')).errors.name).toContain('a letter or a digit');
  const page = await add('Spansih');
  expect([page.status, page.warnings]).toEqual([
    409,
    ['“Spanish” is already on the list. Is this the same language?'],
  ]);
  expect((await (await page.press('Save anyway')).follow()).text('.history')).toContain('Warning accepted');
});

test('two people’s edits are both kept, and a field that both changed is named', async () => {
  const path = `/admin/people/edit/${office.ids.roe}`;
  const mine = await manager.get(path);
  await (await office.signIn('admin')).submit(path, { officePhone: '2125550111', middleName: 'A.' });

  const conflict = await mine.submit({ mobilePhone: '2125550122', middleName: 'B.' });
  expect([conflict.status, conflict.texts('[data-field]')]).toEqual([409, ['Middle name']]);
  expect(conflict.text('.history')).toContain('Alma Adler');
  expect((await (await conflict.submit()).follow()).facts).toMatchObject({
    'Middle name': 'B.',
    'Office phone': '(212) 555-0111',
    'Mobile phone': '(212) 555-0122',
  });
});

test('a record that changed since it was looked at is not deleted', async () => {
  const page = await manager.get(`/admin/people/${office.ids.roe}`);
  await manager.submit(`/admin/people/edit/${office.ids.roe}`, { middleName: 'A.' });
  expect((await (await page.press('Delete for good')).follow()).text('h1')).toBe('Roe, Jane');
});

test('what was typed for a record that was deleted meanwhile can be added anew', async () => {
  const form = await manager.get(`/admin/people/edit/${office.ids.roe}`);
  await manager.post(`/admin/people/delete/${office.ids.roe}`, { version: 1 });
  const page = await form.submit({ middleName: 'Quinn' });
  expect(page.status).toBe(409);
  expect((await (await page.submit()).follow()).facts).toMatchObject({ 'Middle name': 'Quinn', Hat: 'AUSA' });
});

test('a form sent after the session has ended comes back as it was typed', async () => {
  const path = `/admin/interpreters/edit/${office.ids.boris}`;
  const form = await manager.get(path);
  office.passMinutes(13 * 60);
  expect((await form.submit({ language: ['Russian', 'Polish'], active: [] })).location).toBe('/login');
  const restored = await (await manager.signIn('manager', PASSWORD)).follow();
  const saved = await (await restored.submit()).follow();
  expect([saved.facts.Languages, saved.text('.page-head .tag')]).toEqual([
    'Polish; Russian (PQ)',
    'inactive',
  ]);
});

test('values that no form would send get an error or an empty list', async () => {
  const page = await manager.post('/admin/interpreters/add', {
    lastName: ['a', 'b'],
    city: 'x'.repeat(101),
    hatId: '0',
    languages: 'x:y:z',
    bannedBy: '999999',
  });
  expect(Object.keys(page.errors)).toEqual(['lastName', 'hatId', 'languages', 'city', 'bannedBy']);
  expect(await namesAt(manager, "/admin/interpreters?language='&language=2&name=%25&page=-1")).toEqual([]);
  expect((await manager.get('/admin/languages.pdf')).status).toBe(404);
});

test('a list that can be imported opens the import with its kind chosen', async () => {
  for (const kind of ['interpreters', 'judges', 'people', 'locations', 'languages']) {
    const link = (await manager.get(`/admin/${kind}`)).$('main a[href^="/admin/import"]');
    expect((await manager.get(link.getAttribute('href'))).values.kind).toBe(kind);
  }
});

test('staff read the records and are offered no change', async () => {
  const staff = await office.signIn('staff');
  const page = await staff.get(`/admin/people/${office.ids.roe}`);
  expect([page.facts.Hat, page.texts('main .btn')]).toEqual(['AUSA', []]);
  expect((await staff.get('/admin/lists')).texts('main dt a')).toContain('Hats');
});
