import { Database, officeSettings, Settings, SYSTEM } from '#core';
import { addEvent, useOffice } from '#test';

const office = useOffice();
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

const open = (path = '2023/05/15') => staff.get(`/admin/schedule/${path}`);
const neighbours = async (path) => {
  const page = await open(path);
  return ['#previous', '#next'].map((link) => page.$(link).getAttribute('href').slice(-5));
};

test('a day lists its events by time, untimed first, and counts those that lack interpreters', async () => {
  await addEvent(staff, { time: '2', eventType: 'trial', interpreters: 'Núñez' });
  await addEvent(staff, {
    time: '930',
    docket: '1:19cr123',
    interpreters: 'Peña',
    defendants: 'Roa, Ana',
    comments: 'Headset',
  });
  await addEvent(staff, { time: '', eventType: 'document translation' });
  await addEvent(staff, { time: '11', cancellationReason: 'other' });
  const page = await open();
  expect(page.texts('.when')).toEqual(['no time', '9:30 am', '11:00 am', '2:00 pm']);
  expect(page.texts('tbody tr')[1]).toBe(
    '9:30 am plea Okafor 11A Main Courthouse Spanish 1:19-cr-00123 Roa, Ana Headset Yolanda Peña',
  );
  expect(page.texts('.is-open .needs')).toEqual(['Needs 1: assign', 'Needs 1 more: assign']);
  expect(page.text('.tally')).toMatch(/^4 events 2 need interpreters 1 cancelled/);
});

test('four defendants fold behind the first, and none is lost', async () => {
  await addEvent(staff, { defendants: ['A, a', 'B, b', 'C, c', 'D, d'] });
  expect((await open()).texts('.defendants div, .defendants summary')).toEqual([
    'A, a',
    '3 more',
    'B, b',
    'C, c',
    'D, d',
  ]);
});

test('an hourglass marks what has begun and not ended, if the office asks for end times', async () => {
  for (const fields of [{ time: '9' }, { time: '10', endTime: '11' }, { time: '2' }])
    await addEvent(staff, { date: 'today', ...fields });
  expect((await open('2023/05/10')).$('.icon-hourglass')).toBeNull();
  await office.get(Settings).save(SYSTEM, officeSettings, { tracksEndTimes: true });
  expect((await open('2023/05/10')).texts('.when:has(.icon-hourglass)')).toEqual(['9:00 am']);
});

test('previous and next skip closed days, unless they have events', async () => {
  expect(await neighbours('2023/05/12')).toEqual(['05/11', '05/15']);
  expect(await neighbours('2023/05/13')).toEqual(['05/12', '05/15']);
  expect(await neighbours('2023/05/30')).toEqual(['05/26', '05/31']);
  await addEvent(staff, { date: '5/28' });
  expect(await neighbours('2023/05/30')).toEqual(['05/28', '05/31']);
});

test('the language filter is remembered, and says what it hides', async () => {
  await addEvent(staff);
  await addEvent(staff, { language: 'Russian' });
  await open('2023/05/15?language=not-spanish');
  const page = await open();
  expect(page.texts('.language')).toEqual(['Russian']);
  expect(page.text('.tally')).toContain('1 more hidden');
});

test('the last day seen is remembered until midnight', async () => {
  office.passMinutes(11 * 60);
  await open();
  expect((await open('')).text('title')).toContain('May 15');
  office.passMinutes(90);
  expect((await open('')).text('title')).toContain('May 11');
});

test('a typed date leads to its day, and a wrong one to a message', async () => {
  expect((await open('go?date=Jun+1&view=week')).location).toBe('/admin/schedule/week/2023/06/01');
  expect((await (await open('go?date=6/31')).follow()).messages).toEqual([
    expect.stringContaining('no such date'),
  ]);
});

test('the week has its court days, and a weekend day that has events', async () => {
  await addEvent(staff, { date: '5/30' });
  await addEvent(staff, { date: '6/3', interpreters: 'Núñez' });
  const page = await open('week/2023/05/31');
  expect(page.texts('.week h2')).toEqual([
    'Mon, May 29',
    'Tue, May 30',
    'Wed, May 31',
    'Thu, Jun 1',
    'Fri, Jun 2',
    'Sat, Jun 3',
  ]);
  expect(page.texts('.week .tally').slice(0, 2)).toEqual([
    'Closed: Memorial Day 0 events',
    '1 event 1 needs an interpreter',
  ]);
});

test('the timeline shows who is where, with a lane for each side of a conflict', async () => {
  await addEvent(staff, { interpreters: 'Núñez' });
  await addEvent(staff, { judge: 'Lindqvist', time: '1030', interpreters: 'Núñez' });
  await addEvent(staff, { time: '1' });
  const page = await open('timeline/2023/05/15');
  expect(page.texts('tbody th')).toEqual(['Needs interpreters', 'Ximena Núñez staff']);
  expect(page.texts('.lane b')).toEqual(['11A', 'Conflict: 11A', 'Conflict: 9B']);
  expect(page.$('.bar').getAttribute('style')).toBe('left: 50.00%; width: 12.50%');
});

test('a poll is answered 304 until something changes, and then with a fragment', async () => {
  const body = (await open()).$('#board-body');
  const poll = () =>
    staff.get(body.getAttribute('data-poll'), { 'If-None-Match': body.getAttribute('data-tag') });
  expect((await poll()).status).toBe(304);
  await addEvent(staff);
  expect((await poll()).html).toMatch(/^\s*<div id="board-body"[^]*Okafor/);
});

test('the day page asks as many queries for twelve events as for one', async () => {
  const queries = async () => {
    const spy = jest.spyOn(office.get(Database).reader.dataSource.logger, 'logQuery');
    await open();
    const { length } = spy.mock.calls;
    spy.mockRestore();
    return length;
  };
  await open(); // What only a change of settings or records outdates is read once.
  await addEvent(staff, { defendants: 'Name 0' });
  const few = await queries();
  for (let n = 1; n < 12; n++) await addEvent(staff, { defendants: `Name ${n}`, interpreters: 'Peña' });
  expect([few > 0, await queries()]).toEqual([true, few]);
});
