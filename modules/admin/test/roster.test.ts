import { parse } from 'csv-parse/sync';
import { Person, withPersonKeys } from '#core';
import { addEvent, useOffice } from '#test';
import { clearanceEnd, standingOf } from '../src/records/interpreters/interpreter-dates';
import { addRecord, idIn, namesAt } from './record-support';

const office = useOffice();
let manager;
beforeEach(async () => (manager = await office.signIn('manager')));

const edit = (who, fields) => manager.submit(`/admin/interpreters/edit/${office.ids[who]}`, fields);
const factsOf = async (who) => (await manager.get(`/admin/interpreters/${office.ids[who]}`)).facts;
const roster = (rest) => namesAt(manager, `/admin/interpreters${rest}`);
const [XIMENA, YOLANDA, BORIS] = ['Núñez, Ximena', 'Peña, Yolanda', 'Volkov, Boris'];

test.each([
  ['2021-05-10', '2023-05-09', 'lapsing'],
  ['2021-05-10', '2023-05-10', 'expired'],
  ['2021-05-10', '2023-03-09', 'valid'],
  ['2020-02-29', '2022-02-28', 'lapsing'],
  ['2020-02-29', '2022-03-01', 'expired'],
  [null, '2023-05-10', 'none'],
])('a clearance of %s is, on %s, %s', (granted, today, expected) => {
  expect(standingOf(clearanceEnd(granted), today)).toBe(expected);
});

test('an interpreter whose clearance has expired is listed so, and can still be assigned', async () => {
  await edit('yolanda', { clearanceDate: '5/1/21' });
  await edit('boris', { clearanceDate: '6/1/21', fingerprintDate: '3/4/19' });
  expect(await roster('?clearance=expired')).toEqual([YOLANDA]);
  expect(await roster('?clearance=valid')).toEqual([BORIS]);
  expect(await roster('?clearance=none')).toEqual([XIMENA]);
  expect(await factsOf('boris')).toMatchObject({
    'Security clearance date': '06/01/2021 ends 05/31/2023',
    'Fingerprint date': '03/04/2019',
  });
  await addEvent(manager, { interpreters: 'Peña' });
  expect(await office.count('assignments')).toBe(1);
});

test('the roster is filtered by a credential in the chosen language, also at the predecessor’s URLs', async () => {
  await edit('boris', { language: ['Russian', 'Spanish'], credential: ['AOUSC', 'Language-skilled'] });
  await edit('ximena', { active: [] });
  const spanish = await idIn(office, 'languages', 'Spanish');
  const certified = await idIn(office, 'credentials', 'AOUSC-certified');
  expect(await roster(`?credential=${certified}`)).toEqual([YOLANDA, BORIS]);
  expect(await roster(`?credential=${certified}&language=${spanish}`)).toEqual([YOLANDA]);
  expect(await roster(`/language/${spanish}`)).toEqual([YOLANDA, BORIS]);
  expect(await roster(`/language/${spanish}/active/0`)).toEqual([XIMENA]);
  expect(await roster(`/language/${spanish}/active/-1/security/-2`)).toEqual([XIMENA, YOLANDA, BORIS]);
  expect(await roster(`/language/${spanish}/active/1/security/1`)).toEqual([]);
  expect(await roster('/name/nunez/xi')).toEqual([XIMENA]);
});

test('after an edit, an interpreter’s page leads back to the filter and page last seen', async () => {
  const wayBack = async () =>
    (await manager.get(`/admin/interpreters/${office.ids.boris}`)).$('.page-head p a').getAttribute('href');
  const hatId = await idIn(office, 'hats', 'contract court interpreter');
  const namesakes = Array(50).fill(withPersonKeys({ lastName: 'Volkov', firstName: 'A', email: '', hatId }));
  await office.write((work) => work.insertAll(Person, namesakes));

  expect(await roster('?name=volk&page=2')).toEqual([BORIS]);
  await edit('boris', { city: 'Yonkers' });
  await manager.get('/admin/judges?name=ok');
  expect(await wayBack()).toBe('/admin/interpreters?name=volk&page=2');
  await roster(`?name=${'x'.repeat(600)}`);
  expect(await wayBack()).toBe('/admin/interpreters');
  await roster('?name=volk');
  expect(await roster('')).toContain(XIMENA);
  expect(await wayBack()).toBe('/admin/interpreters');
});

test('the roster has contact links, and exports what its filter shows', async () => {
  await edit('boris', {
    mobilePhone: '212 555 0123',
    language: ['Russian', 'Ukrainian'],
    oathDate: '2/3/20',
    bannedBy: 'Okafor',
  });
  const page = await manager.get('/admin/interpreters?name=volk');
  expect(page.root.querySelectorAll('td a').map((link) => link.getAttribute('href'))).toEqual([
    'mailto:boris@court.example',
    'tel:+12125550123',
  ]);
  const csv = await manager.get(page.$('.export a').getAttribute('href'));
  expect(parse(csv.html, { bom: true, columns: true })).toEqual([
    expect.objectContaining({
      'Last name': 'Volkov',
      Languages: 'Russian (PQ); Ukrainian',
      'Oath date': '2020-02-03',
      'Banned by': 'Okafor, Adaeze (Judge)',
      Active: 'yes',
    }),
  ]);
});

test('an interpreter has at least one language, and each once', async () => {
  const errorWith = async (language, credential) =>
    (await edit('boris', { language, credential })).errors.languages;
  expect(await errorWith('', '')).toBe('Choose at least one language');
  expect(await errorWith(['Russian', 'Russian'], ['AOUSC', ''])).toContain('listed twice');
  expect(await errorWith(['Russian', ''], ['', 'AOUSC'])).toContain('that the credential is for');
});

test('odd dates and a missing address are warnings', async () => {
  const page = await edit('boris', {
    email: '',
    clearanceDate: '5/9/18',
    contractEndDate: '5/11/25',
    oathDate: '5/11/23',
  });
  expect(page.warnings).toEqual([
    'Without an e-mail address, this interpreter gets no confirmations.',
    'The security clearance date, 05/09/2018, is more than 5 years ago.',
    'The contract’s end, 05/11/2025, is more than 2 years ahead.',
    'The oath date, 05/11/2023, is in the future.',
  ]);
  expect((await page.press('Save anyway')).status).toBe(303);
  expect((await edit('boris', { city: 'Yonkers' })).status).toBe(303);
});

test('a change that puts coming work in doubt warns, and drops no assignment', async () => {
  await addEvent(manager, { interpreters: 'Peña' });
  const page = await edit('yolanda', { active: [], language: 'French', bannedBy: ['Okafor'] });
  expect(page.warnings.map((text) => /1 coming event(.*), the first on Mon, May 15/.exec(text)[1])).toEqual([
    '',
    ' in a language that you removed',
    ' of someone who now bans them',
  ]);
  await page.press('Save anyway');
  expect([await office.count('assignments'), await office.count('bans')]).toEqual([1, 1]);
});

test('languages that two people add at once are both kept', async () => {
  const mine = await manager.get(`/admin/interpreters/edit/${office.ids.boris}`);
  await edit('boris', { language: ['Russian', 'Polish'] });
  await (await mine.submit({ language: ['Russian', 'French'] })).submit();
  expect((await factsOf('boris')).Languages).toBe('French; Polish; Russian (PQ)');
});

test('an interpreter’s page shows coming and past work, without deleted events', async () => {
  const book = (date) => addEvent(manager, { date, interpreters: 'Peña' });
  for (const date of ['5/16/23', '5/10/23', '5/8/23', '5/9/23']) await book(date);
  await manager.post(`/admin/schedule/delete/${await book('5/17/23')}`);
  const page = await manager.get(`/admin/interpreters/${office.ids.yolanda}`);
  const days = (id) => page.texts(`#${id} td:first-child`).map((text) => /May \d+/.exec(text)[0]);
  expect([days('coming'), days('past')]).toEqual([
    ['May 10', 'May 16'],
    ['May 9', 'May 8'],
  ]);
});

test('someone who got an interpreter’s hat with an account joins the roster', async () => {
  const hatId = await idIn(office, 'hats', 'staff court interpreter');
  await office.write((work) => work.updateWhere(Person, { id: office.ids.roe }, { hatId }));
  expect(await roster('?name=roe')).toEqual(['Roe, Jane']);
  await edit('roe', { language: 'Spanish' });
  expect((await manager.get('/admin/schedule/add')).texts('#interpreters option')).toContain(
    'Roe, Jane (staff)',
  );
});

test('hiding a field erases nothing, even when the setting changes under an open form', async () => {
  await edit('boris', { clearanceDate: '1/5/23', bannedBy: 'Okafor' });
  const admin = await office.signIn('admin');
  await admin.submit('/admin/configuration/forms', { clearanceDate: [], bannedBy: [] });
  expect((await manager.get('/admin/interpreters')).text()).not.toMatch(/clearance/i);
  await edit('boris', { city: 'Yonkers' });
  expect(await factsOf('boris')).not.toHaveProperty('Banned by');

  const form = await manager.get(`/admin/interpreters/edit/${office.ids.boris}`);
  expect(form.$('#clearanceDate, #bannedBy')).toBeNull();
  await admin.submit('/admin/configuration/forms', { clearanceDate: 'on', bannedBy: 'on' });
  await edit('boris', { zip: '10701' });
  await (await form.submit({ state: 'NY' })).submit();
  expect(await factsOf('boris')).toMatchObject({
    State: 'NY',
    'Security clearance date': '01/05/2023',
    'Banned by': 'Okafor, Adaeze (Judge)',
  });
  await edit('boris', { bannedBy: [] });
  expect(await office.count('bans')).toBe(0);
});

test('the availability list ticks contractors of one language, and keeps a colleague’s ticks', async () => {
  const path = '/admin/interpreters/availability/list';
  const ana = await addRecord(manager, 'interpreters', { lastName: 'Abad', language: 'Spanish' });
  const mine = await manager.get(path);
  expect(mine.texts('tbody label')).toEqual(['Abad', YOLANDA]);
  await manager.submit(path, { asked: ana });
  await manager.submit(`${path}/language/russian`, { asked: office.ids.boris });

  const saved = await (await mine.submit({ asked: office.ids.yolanda })).follow();
  expect(saved.values.asked).toEqual([`${ana}`, `${office.ids.yolanda}`]);
  await saved.submit({ asked: [] });
  expect(await office.select('SELECT id FROM interpreters WHERE asked_for_availability = 1')).toEqual([
    { id: office.ids.boris },
  ]);
});
