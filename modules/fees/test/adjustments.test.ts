import { Interpreter, Person } from '#core';
import { useOffice } from '#test';
import { Assignment, CourtEvent } from '../../scheduling/src/events/entities';
import {
  addRate,
  approved,
  APRIL,
  cancelledOn,
  dayUrl,
  draft,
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

test('an adjustment gets a statement even when the interpreter has not worked since', async () => {
  await schedule(office, { date: '2023-04-05', team: ['boris'] });
  await press(await draft(manager, APRIL, 'Volkov'), 'Approve');
  await press(dayUrl(office, '2023-04-05', 'boris'), 'Add expense', { kind: 'tolls', amount: '8' });
  expect(await totalAt((await press('/admin/fees', 'Draft one: Boris')).location)).toBe('$8.00');
});

test('an earlier month is not offered a statement for a later month’s adjustment', async () => {
  await approved(manager, APRIL);
  await change(first, { deletedAt: office.now });
  const page = await manager.get('/admin/fees?from=3/1/23&to=3/31/23');
  expect([page.text('#total-adjustments'), page.texts('#balances button')]).toEqual(['−$320.00', []]);
});
