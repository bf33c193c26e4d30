import { useOffice } from '#test';
import { addRate, APRIL, approved, dayUrl, schedule } from './support';

const office = useOffice();
let manager;
beforeEach(async () => (manager = await office.signIn('manager')));

const AMOUNTS = { halfDay: '400', fullDay: '700', overtimeHour: '90' };
const CERTIFIED = '/admin/fees/rates/class/1';

const totalsOn = (...dates) =>
  Promise.all(dates.map(async (date) => (await manager.get(dayUrl(office, date))).text('#total')));

test('the federal rates come installed, with a word that they should be checked', async () => {
  const page = await manager.get('/admin/fees/rates');
  expect(page.texts('#class tbody tr').map((row) => row.replace(/ Edit.*/, ''))).toEqual([
    'Certified Jan 1, 2023 In force $320.00 $566.00 $80.00',
    'Professionally qualified Jan 1, 2023 In force $280.00 $495.00 $70.00',
    'Language skilled Jan 1, 2023 In force $190.00 $350.00 $44.00',
  ]);
  expect(page.text('#check')).toContain('Check them');
});

test('each day has the rate in force on it, and a negotiated one goes first while it lasts', async () => {
  const dates = ['2023-05-01', '2023-05-02', '2023-05-03', '2023-05-04', '2023-05-05'];
  await schedule(office, ...dates.map((date) => ({ date })), { date: dates[2], team: ['boris'] });
  await addRate(manager, 'class', { interpreterClass: 'certified', firstDate: '5/2/23', ...AMOUNTS });
  await addRate(manager, 'negotiated', {
    interpreter: 'Peña',
    firstDate: '5/3/23',
    lastDate: '5/4/23',
    ...AMOUNTS,
    halfDay: '375.50',
  });
  expect(await totalsOn(...dates)).toEqual(['$320.00', '$400.00', '$375.50', '$375.50', '$400.00']);
  expect((await manager.get(dayUrl(office, dates[2], 'boris'))).text('#total')).toBe('$190.00');
});

test('a day before any rate says so', async () => {
  await schedule(office, { date: '2022-12-30' });
  expect((await manager.get('/admin/fees?from=12/1/22&to=12/31/22')).text('#questions li')).toContain(
    'No rate',
  );
});

test.each([
  ['class', { interpreterClass: 'certified', firstDate: '1/1/23' }, 'firstDate'],
  ['class', { interpreterClass: 'staff', firstDate: '1/1/24' }, 'interpreterClass'],
  ['class', { interpreterClass: 'certified', firstDate: '1/1/24', fullDay: '399.99' }, 'fullDay'],
  ['negotiated', { interpreter: 'Peña', firstDate: '2/1/23', lastDate: '1/31/23' }, 'lastDate'],
  ['mileage', { firstDate: '1/1/23', millsPerMile: '65.5' }, 'millsPerMile'],
])('a %s rate of %j is refused', async (kind, fields, name) => {
  const page = await manager.submit(`/admin/fees/rates/${kind}/add`, { ...AMOUNTS, ...fields });
  expect([page.status, Object.keys(page.errors)]).toEqual([422, [name]]);
});

test('an edit goes into the history, and neither saving nor removing overrides one that was not seen', async () => {
  const open = await manager.get(CERTIFIED);
  await manager.submit(CERTIFIED, { halfDay: '330' });
  expect((await (await open.press('Remove rate')).follow()).messages.at(-1)).toContain('not removed');
  const conflict = await open.submit({ overtimeHour: '85' });
  expect(conflict.status).toBe(409);
  await conflict.submit();
  const page = await manager.get(CERTIFIED);
  expect(page.values).toMatchObject({ halfDay: '$330.00', overtimeHour: '$85.00' });
  expect(page.texts('.history del')).toEqual(['was $80.00', 'was $320.00']);
});

test('a rate that reaches back to an approved statement is pointed out, and a later one is not', async () => {
  await schedule(office, { date: '2023-04-03' });
  await approved(manager, APRIL);
  const from = (firstDate) =>
    manager.submit('/admin/fees/rates/class/add', { interpreterClass: 'certified', firstDate, ...AMOUNTS });
  expect((await from('4/30/23')).warnings).toEqual([expect.stringContaining('1 approved statement')]);
  expect((await from('5/1/23')).status).toBe(303);
});

test('a removed rate can be brought back', async () => {
  await schedule(office, {});
  const page = await (await (await manager.get(CERTIFIED)).press('Remove rate')).follow();
  expect(await totalsOn('2023-05-08')).toEqual(['$0.00']);
  await page.press('Undo');
  expect(await totalsOn('2023-05-08')).toEqual(['$320.00']);
});

test('a contractor’s page shows their fees to managers only', async () => {
  await addRate(manager, 'negotiated', { interpreter: 'Peña', firstDate: '5/3/23', ...AMOUNTS });
  const url = (await manager.get(`/admin/fees/interpreters/${office.ids.yolanda}`))
    .$('.page-head .actions a')
    .getAttribute('href');
  expect((await manager.get(url)).text('#fees')).toContain('$400.00 a half day');
  expect((await (await office.signIn('staff')).get(url)).$('#fees')).toBeNull();
});
