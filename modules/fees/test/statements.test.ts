import { Assignment, CourtEvent, Interpreter, Person } from '#core';
import { useOffice } from '#test';
import { digestOf, Sheets } from '../src/statements/sheets';
import { Statements } from '../src/statements/statements';
import {
  addRate,
  APRIL,
  approved,
  cancelledOn,
  dayUrl,
  draft,
  linesAt,
  schedule,
  setUp,
  SO_FAR_IN_MAY,
} from './support';

const office = useOffice();
let manager, first, second;
beforeEach(async () => {
  manager = await office.signIn('manager');
  [first, second] = await schedule(office, { date: '2023-04-03' }, { date: '2023-04-04', type: 'trial' }, {});
});

const change = (id, values) => office.write((work) => work.updateWhere(CourtEvent, { id }, values));
const press = async (url, label, fields = {}) => (await manager.get(url)).press(label, fields);
const totalAt = async (url) => (await manager.get(url)).text('#total');
const adjustmentsAt = async (url) =>
  (await manager.get(url)).texts('#adjustments .fee-lines strong').map((text) => text.split(' ').at(-1));
const waiting = async () => (await manager.get('/admin/fees')).text('#total-adjustments');

test('a statement goes from draft to approved to paid, and its history says so', async () => {
  const url = await draft(manager, APRIL);
  await schedule(office, { date: '2023-04-30' }, { date: '2023-04-05', team: ['boris'] });
  await press(url, 'Approve $1,206.00');
  expect((await press(url, 'Mark as paid', { paidOn: '5/11/23' })).status).toBe(422);
  await press(url, 'Mark as paid', { paidOn: '5/8/23' });
  await press(url, 'Mark as not paid');
  const page = await (await press(url, 'Mark as paid', { paymentReference: '=V-17' })).follow();
  expect(page.facts).toMatchObject({
    Approved: expect.stringContaining('Marco Mills'),
    Paid: 'Wed, May 10, 2023, reference =V-17',
  });
  expect(page.texts('.history strong')).toEqual([
    'Marked paid',
    'Marked unpaid',
    'Marked paid',
    'Approved',
    'Drafted',
  ]);
  await draft(manager, SO_FAR_IN_MAY);
  expect(
    (await linesAt(manager, '/admin/fees/statements.csv')).map((line) => line.replace(/^\w+\|/, '')),
  ).toEqual([
    'interpreter|from|to|status|total|paid_on|reference',
    'Peña, Yolanda|2023-05-01|2023-05-10|draft|320||',
    "Peña, Yolanda|2023-04-01|2023-04-30|paid|1206|2023-05-10|'=V-17",
  ]);
  expect((await manager.get('/admin/fees/statements?status=paid')).texts('tbody .amount')).toEqual([
    '$1,206.00',
  ]);
});

test('an approved statement reads the same whatever changes afterwards', async () => {
  const url = await approved(manager, APRIL);
  const before = (await manager.get(url)).text('article');
  await change(first, { deletedAt: office.now });
  await addRate(manager, 'negotiated', {
    interpreter: 'Peña',
    firstDate: '1/1/23',
    halfDay: '1',
    fullDay: '2',
    overtimeHour: '3',
  });
  await office.write(async (work) => {
    await work.updateWhere(Person, { id: office.ids.yolanda }, { lastName: 'Other' });
    await work.updateWhere(Interpreter, { id: office.ids.yolanda }, { address1: 'Elsewhere' });
  });
  const page = await manager.get(url);
  expect(page.text('article')).toBe(before);
  expect(page.texts('#changed li')).toEqual(['Apr 3, 2023: −$320.00', 'Apr 4, 2023: −$564.00']);
  expect((await manager.post(`${url}/delete`, { version: 2 })).status).toBe(409);
});

test('each change after approval is adjusted once, on one later statement', async () => {
  await approved(manager, APRIL);
  await change(first, { deletedAt: office.now });
  await office.write((work) => work.deleteWhere(Assignment, { eventId: second }));
  await schedule(office, { date: '2023-04-20' });
  expect(await waiting()).toBe('−$566.00');

  const early = await draft(manager, { from: '5/1/23', to: '5/5/23' });
  const late = await draft(manager, { from: '5/6/23', to: '5/10/23' });
  expect([await adjustmentsAt(early), await adjustmentsAt(late)]).toEqual([
    ['−$320.00', '−$566.00', '$320.00'],
    [],
  ]);
  const page = await (await press(early, 'Approve −$566.00')).follow();
  expect(page.$('#next-draft').getAttribute('href')).toBe(late);
  expect([await waiting(), await adjustmentsAt(late), await totalAt(early)]).toEqual([
    '$0.00',
    [],
    '−$566.00',
  ]);

  await change(first, { deletedAt: null });
  expect([await adjustmentsAt(late), await totalAt(late)]).toEqual([['$320.00'], '$640.00']);
  expect((await manager.get(late)).texts('#adjustments .fee-item .amount')).toEqual([
    '$320.00',
    '−$320.00',
    '$320.00',
  ]);
});

test('a backdated rate and a late receipt are adjustments, and a change that costs nothing is none', async () => {
  await approved(manager, APRIL);
  await change(first, { time: '14:00' });
  expect(await waiting()).toBe('$0.00');
  await addRate(manager, 'class', {
    interpreterClass: 'certified',
    firstDate: '4/4/23',
    halfDay: '330',
    fullDay: '600',
    overtimeHour: '80',
  });
  await press(dayUrl(office, '2023-04-03'), 'Add expense', { kind: 'parking', amount: '12.01' });
  expect(await adjustmentsAt(await draft(manager, SO_FAR_IN_MAY))).toEqual(['$12.01', '$34.00']);
});

test('an approved day that loses its time asks for hours, and is not taken back meanwhile', async () => {
  await approved(manager, APRIL);
  await change(first, { time: null });
  const page = await manager.get('/admin/fees');
  expect([page.text('#total-adjustments'), page.text('#questions li')]).toEqual([
    '$0.00',
    expect.stringContaining('Apr 3'),
  ]);
});

test('neither a new notice rule nor a later start date reopens approved days', async () => {
  await schedule(office, { date: '2023-04-10', ...cancelledOn('2023-04-07', '15:00') });
  await approved(manager, APRIL);
  await setUp(office, { skipsClosedDays: true });
  expect(await waiting()).toBe('$0.00');
  await setUp(office, { startDate: '2023-05-01' });
  expect(await waiting()).toBe('$0.00');
});

test('only the amounts that were seen can be approved', async () => {
  const open = await manager.get(await draft(manager, APRIL));
  await change(first, { endTime: '14:01' });
  const refused = await open.press('Approve $886.00');
  expect([refused.status, await office.count('fee_statement_lines')]).toEqual([409, 0]);
  expect((await refused.press('Approve $1,132.00')).status).toBe(303);
});

test('a draft with a day to settle, or with nothing on it, can’t be approved', async () => {
  await change(first, { time: null });
  for (const period of [APRIL, { from: '3/1/23', to: '3/31/23' }]) {
    const url = await draft(manager, period);
    const page = await manager.get(url);
    expect(page.texts('#next-step form button')).toEqual(['Delete draft']);
    const statement = await office.get(Statements).get(Number(url.split('/').pop()));
    const digest = digestOf(await office.get(Sheets).of(statement));
    const refused = await manager.post(`${url}/approve`, { version: 1, digest });
    expect([refused.status, refused.text('#refusal')]).toEqual([
      409,
      expect.stringMatching(/Settle the days|nothing on it/),
    ]);
  }
});

test('of two managers who approve at once, one does', async () => {
  const url = await draft(manager, APRIL);
  const pages = [await manager.get(url), await (await office.signIn('admin')).get(url)];
  const answers = await Promise.all(pages.map((page) => page.press('Approve')));
  expect([answers.map(({ status }) => status).sort(), await office.count('fee_statement_lines')]).toEqual([
    [303, 409],
    2,
  ]);
});

test('of overlapping statements made at once, one is made, and deleting it frees its days', async () => {
  const form = await manager.get('/admin/fees/statements/add');
  const periods = [APRIL, { from: '4/30/23', to: '5/5/23' }, { from: '3/1/23', to: '5/10/23' }];
  const answers = await Promise.all(periods.map((period) => form.submit({ interpreter: 'Peña', ...period })));
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 422, 422]);
  expect(answers.find(({ status }) => status === 422).errors.from).toContain('no day can be on two');
  await press(answers.find(({ location }) => location).location, 'Delete draft');
  expect(await totalAt(await draft(manager, periods[2]))).toBe('$1,206.00');
});

test('a statement lies between the start date and today', async () => {
  await setUp(office, { startDate: '2023-04-02' });
  const errorsOf = async (period) =>
    Object.keys(
      (await manager.submit('/admin/fees/statements/add', { interpreter: 'Peña', ...period })).errors,
    );
  expect([
    await errorsOf(APRIL),
    await errorsOf({ from: '5/1/23', to: '5/11/23' }),
    await errorsOf({}),
  ]).toEqual([['from'], ['to'], ['from', 'to']]);
});

test('drafting all covers every day that is on no statement, once, however often it is pressed', async () => {
  await schedule(office, { team: ['boris'] });
  await approved(manager, { from: '4/4/23', to: '4/30/23' });
  const page = await manager.get('/admin/fees?from=4/1/23&to=5/31/23');
  expect(page.texts('.fee-totals dd')).toEqual(['$1,396.00', '$830.00', '$0.00', '$566.00', '$0.00']);
  await Promise.all([page.press('Draft all 3'), page.press('Draft all 3')]);
  const drafts = await linesAt(manager, '/admin/fees/statements.csv?status=draft');
  expect(drafts.slice(1).map((line) => line.split('|').slice(1, 4).join(' '))).toEqual([
    'Peña, Yolanda 2023-05-01 2023-05-10',
    'Volkov, Boris 2023-04-01 2023-05-10',
    'Peña, Yolanda 2023-04-01 2023-04-03',
  ]);
});

test('an adjustment gets a statement even when the interpreter has not worked since', async () => {
  await schedule(office, { date: '2023-04-05', team: ['boris'] });
  await press(await draft(manager, APRIL, 'Volkov'), 'Approve');
  await press(dayUrl(office, '2023-04-05', 'boris'), 'Add expense', { kind: 'tolls', amount: '8' });
  expect(await totalAt((await press('/admin/fees', 'Draft: Boris')).location)).toBe('$8.00');
});

test('an earlier month is not offered a statement for a later month’s adjustment', async () => {
  await approved(manager, APRIL);
  await change(first, { deletedAt: office.now });
  const page = await manager.get('/admin/fees?from=3/1/23&to=3/31/23');
  expect([page.text('#total-adjustments'), page.texts('#balances button')]).toEqual(['−$320.00', []]);
});
