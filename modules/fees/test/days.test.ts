import { useOffice } from '#test';
import { CourtEvent } from '../../scheduling/src/events/entities';
import { addRate, cancelledOn, dayUrl, linesAt, schedule, setUp } from './support';

const office = useOffice();
let manager;
beforeEach(async () => (manager = await office.signIn('manager')));

const day = (date = undefined, name = undefined) => manager.get(dayUrl(office, date, name));
const total = async (date = undefined, name = undefined) => (await day(date, name)).text('#total');
const press = async (label, fields = {}) => (await day()).press(label, fields);
const change = (id, values) => office.write((work) => work.updateWhere(CourtEvent, { id }, values));

test('a day is paid at the class on its assignment, in any language, and staff cost nothing', async () => {
  await schedule(
    office,
    { interpreterClass: 'language skilled' },
    { team: ['ximena'] },
    { team: ['boris'], language: 'CART' },
  );
  expect([await total(), await total('2023-05-08', 'boris'), await total('2023-05-08', 'ximena')]).toEqual([
    '$190.00',
    '$190.00',
    '$0.00',
  ]);
  const refused = await manager.post(`${dayUrl(office, '2023-05-08', 'ximena')}/expenses`, {
    kind: 'tolls',
    amount: '5',
  });
  expect([refused.status, refused.errors.kind]).toEqual([422, expect.stringContaining('Staff')]);
});

test('the overview says who is owed what up to today, and which days need hours', async () => {
  await schedule(
    office,
    {},
    { date: '2023-05-09', type: 'trial' },
    { date: '2023-05-11' },
    { date: '2023-05-02', deleted: true },
    { team: ['boris'], language: 'Russian', time: null },
  );
  const page = await manager.get('/admin/fees');
  expect(page.text('#total-owed')).toBe('$886.00');
  expect(page.texts('#questions li')).toEqual(['Mon, May 8, 2023: Boris Volkov Needs hours']);
  expect(await linesAt(manager, '/admin/fees/owed.csv')).toEqual([
    'interpreter|days|days_to_settle|unapproved|adjustments|approved|owed|paid',
    'Peña, Yolanda|2|0|886|0|0|886|0',
    'Volkov, Boris|1|1|0|0|0|0|0',
  ]);
  expect(
    (await manager.get(`/admin/fees/interpreters/${office.ids.yolanda}`)).texts('.fee-lines strong'),
  ).toEqual(['For the day: $320.00', 'For the day: $566.00']);
  expect((await manager.get('/admin/fees?from=5/9/23&to=5/1/23')).status).toBe(422);
});

test('days before the start date are ignored', async () => {
  await schedule(office, {}, { date: '2023-05-09' });
  await (await office.signIn('admin')).submit('/admin/configuration/fees', { startDate: '5/9/23' });
  expect((await manager.get('/admin/fees')).text('#total-owed')).toBe('$320.00');
  expect((await day()).text('#closed')).toContain('ignored');
});

test('entered hours and meals decide the fee, show how, and go into the history', async () => {
  await schedule(office, { time: null });
  const page = await (
    await press('Save hours', { startTime: '8:30', endTime: '5:31pm', mealMinutes: '60', note: 'Jury out' })
  ).follow();
  expect(page.texts('#workings .fee-item')).toEqual([
    'Full day: 8 h 1 min (8:30 am to 5:31 pm, less 1 h for meals), at the certified rate of Jan 1, 2023 $566.00',
    'Overtime: 1 hour or part, at $80.00 $80.00',
  ]);
  expect(page.text('.history')).toMatch(/Corrected by Marco Mills.*8:30 am to 5:31 pm.*Jury out/);
});

test.each([
  [{ startTime: '9' }, 'endTime'],
  [{ endTime: '11' }, 'startTime'],
  [{ startTime: '11', endTime: '10' }, 'endTime'],
  [{ mealMinutes: '60' }, 'mealMinutes'],
])('hours of %j are refused, and nothing is kept', async (fields, name) => {
  await schedule(office, {});
  const page = await press('Save hours', fields);
  expect([page.status, Object.keys(page.errors), await office.count('fee_days')]).toEqual([422, [name], 0]);
});

test('when the schedule changes, entered hours stand but ask to be checked, and lapse with the last event', async () => {
  const [id] = await schedule(office, {});
  await press('Save hours', { startTime: '9', endTime: '3pm' });
  await change(id, { comments: 'Nothing to do with pay' });
  expect((await day()).$('#question')).toBeNull();

  await change(id, { time: '11:00' });
  expect([(await day()).text('#question'), await total()]).toEqual([
    expect.stringContaining('schedule changed'),
    '$566.00',
  ]);
  const confirmed = await (await press('Save hours')).follow();
  expect([confirmed.$('#question'), confirmed.text('.history strong')]).toEqual([null, 'Confirmed']);

  await change(id, { deletedAt: office.now });
  expect([(await day()).text('#lapsed'), await total()]).toEqual([
    expect.stringContaining('not paid'),
    '$0.00',
  ]);
});

test('a meal alone lets the day follow the schedule', async () => {
  const [id] = await schedule(office, { endTime: '14:30' });
  await press('Save hours', { mealMinutes: '30' });
  expect(await total()).toBe('$320.00');
  await change(id, { endTime: '14:31' });
  expect([await total(), (await day()).$('#question')]).toEqual(['$566.00', null]);
});

test('of two who correct a day at once, the second is told, and keeps both changes', async () => {
  await schedule(office, { type: 'trial' });
  const open = await day();
  await press('Save hours', { mealMinutes: '45' });
  const conflict = await open.press('Save hours', { note: 'Mine' });
  expect([conflict.status, conflict.text('[aria-labelledby=conflict-heading]')]).toEqual([
    409,
    expect.stringContaining('45 min'),
  ]);
  await conflict.press('Save hours');
  expect(await office.select('SELECT meal_minutes AS meal, note FROM fee_days')).toEqual([
    { meal: 45, note: 'Mine' },
  ]);
});

test('a cancellation is late by the office’s setting, and its pay can be withheld', async () => {
  await schedule(office, cancelledOn('2023-05-05', '15:00'));
  expect(await total()).toBe('$0.00');
  await setUp(office, { skipsClosedDays: true });
  expect([(await day()).text('.fee-event'), await total()]).toEqual([
    expect.stringContaining('19 h notice'),
    '$320.00',
  ]);
  await press('Save hours', { waivesCancellations: 'on' });
  expect([(await day()).text('.fee-note'), await total()]).toEqual([
    expect.stringContaining('withheld'),
    '$0.00',
  ]);
});

test('expenses add up exactly, and mileage waits for the rate of its day', async () => {
  await press('Add expense', { kind: 'mileage', miles: '42.5' });
  await press('Add expense', { kind: 'parking', amount: '$19.99' });
  await addRate(manager, 'mileage', { firstDate: '5/9/23', millsPerMile: '0.70' });
  expect((await day()).text('#question')).toContain('No mileage rate');
  await addRate(manager, 'mileage', { firstDate: '1/1/23', millsPerMile: '.655' });
  expect((await day()).texts('#workings .fee-item')).toEqual([
    'Mileage: 42.5 miles at $0.655 $27.84',
    'Parking $19.99',
  ]);
  expect(await total()).toBe('$47.83');
});

test('a repeated expense is pointed out, and a removed one can be brought back', async () => {
  const tolls = { kind: 'tolls', amount: '6.55' };
  await press('Add expense', tolls);
  const warned = await press('Add expense', tolls);
  expect([warned.status, await total()]).toEqual([409, '$6.55']);
  await warned.press('Add anyway');
  const removed = await (await press('Remove')).follow();
  expect(removed.text('#total')).toBe('$6.55');
  const page = await (await removed.press('Undo')).follow();
  expect(page.text('#total')).toBe('$13.10');
  expect(page.texts('.history strong')).toEqual([
    'Expense added',
    'Expense removed',
    'Expense added',
    'Expense added',
  ]);
});

test.each([
  [{ kind: 'parking', amount: '1.005' }, ['amount']],
  [{ kind: 'parking', miles: '3' }, ['miles', 'amount']],
  [{ kind: 'mileage', miles: '0', amount: '3' }, ['miles', 'amount']],
  [{ kind: 'other', amount: '3' }, ['description']],
])('an expense of %j is refused', async (fields, names) => {
  expect(Object.keys((await press('Add expense', fields)).errors)).toEqual(names);
});
