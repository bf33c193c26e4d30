import { useOffice } from '#test';
import { CourtEvent } from '../../scheduling/src/events/entities';
import { digestOf, Sheets } from '../src/statements/sheets';
import { Statements } from '../src/statements/statements';
import { approved, APRIL, draft, linesAt, schedule, setUp, SO_FAR_IN_MAY } from './support';

const office = useOffice();
let manager, first;
beforeEach(async () => {
  manager = await office.signIn('manager');
  [first] = await schedule(office, { date: '2023-04-03' }, { date: '2023-04-04', type: 'trial' }, {});
});

const change = (id, values) => office.write((work) => work.updateWhere(CourtEvent, { id }, values));
const press = async (url, label, fields = {}) => (await manager.get(url)).press(label, fields);
const totalAt = async (url) => (await manager.get(url)).text('#total');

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
