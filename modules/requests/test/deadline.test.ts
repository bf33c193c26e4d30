import fs from 'node:fs';
import path from 'node:path';
import { Closing, CourtCalendar } from '#core';
import { deadlineAt } from '../src/deadline/deadline';
import { addRequest, ask, cancel, change, setClock, statusOf, useCourt } from './court';

function deadlineIn(closed, now, days = 2) {
  const [date, time] = now.split(' ');
  const calendar = new CourtCalendar(
    [],
    closed.map((date) => ({ date, description: 'closed' })),
  );
  return Object.values(deadlineAt({ date, time }, days, calendar)).join(' ');
}

test('the deadline is right on every day of a year', () => {
  const [, closings, , ...lines] = fs
    .readFileSync(path.join(__dirname, 'fixtures/deadlines.tsv'), 'utf8')
    .trim()
    .split('\n');
  const rows = lines.map((line) => line.split('\t'));
  expect(rows).toHaveLength(365);
  expect(rows.map(([now]) => [now, deadlineIn(closings.match(/[\d-]{10}/g), now)])).toEqual(rows);
});

test.each([
  ['2019-02-18 15:00', 2, '2019-02-21 00:00'],
  ['2019-07-03 10:30', 2, '2019-07-09 10:30'],
  ['2019-02-15 16:42', 1, '2019-02-19 16:42'],
  ['2019-02-15 16:42', 0, '2019-02-15 16:42'],
  ['2019-02-16 16:42', 0, '2019-02-19 00:00'],
])('at %s, %i business days end at %s', (now, days, deadline) => {
  expect(deadlineIn(['2019-02-18', '2019-07-04', '2019-07-05'], now, days)).toBe(deadline);
});

describe('on the form', () => {
  const office = useCourt();
  const clerkAt = (moment) => {
    setClock(office, moment);
    return office.signIn('clerk');
  };

  test.each([
    ['2019-02-07 08:17', ['2/11/19', '8:16am'], ['2/11/19', '8:17am'], 'Mon, Feb 11, 2019 at 8:17 am'],
    ['2019-02-09 10:22', ['2/12/19', '4pm'], ['2/13/19', '9am'], 'Wed, Feb 13, 2019'],
    ['2019-07-02 14:10', ['7/8/19', '2pm'], ['7/8/19', '2:30pm'], 'Mon, Jul 8, 2019 at 2:10 pm'],
    ['2019-02-04 23:30', ['2/6/19', '11pm'], ['2/7/19', '9am'], 'Wed, Feb 6, 2019 at 11:30 pm'],
  ])('at %s, %j is too soon and %j is not', async (now, [date, time], timely, earliest) => {
    await office.write((work) => work.insert(Closing, { date: '2019-07-05', description: 'by order' }));
    const clerk = await clerkAt(now);
    const refused = await ask(clerk, { date, time, comments: 'Kept' });
    expect([refused.status, refused.values.comments, refused.text('#earliest strong')]).toEqual([
      422,
      'Kept',
      earliest,
    ]);
    expect(refused.errors.date).toMatch(/earliest .* phone the Interpreters Office at \(212\) 555-0100/);
    expect((await refused.submit({ date: timely[0], time: timely[1] })).status).toBe(303);
  });

  test.each([
    ['5/20/23', 'closed on Sat, May 20, 2023 (Saturday)'],
    ['5/29/23', '(Memorial Day)'],
    ['5/9/23', 'has passed'],
    ['', 'Enter the date'],
  ])('the date "%s" is refused', async (date, problem) => {
    expect((await ask(await office.signIn('clerk'), { date })).errors.date).toContain(problem);
  });

  test('changing only the time does not evade it', async () => {
    const clerk = await clerkAt('2019-02-04 11:40');
    const id = await addRequest(clerk, { date: '2/6/19', time: '3pm' });
    expect((await change(clerk, id, { time: '9am' })).errors.date).toContain('The earliest');
    expect((await change(clerk, id, { time: '1pm' })).status).toBe(303);
  });

  test('once it is reached, a request can be cancelled but not changed, even from a form left open', async () => {
    const clerk = await clerkAt('2019-02-07 08:16');
    const id = await addRequest(clerk, { date: '2/11/19', time: '8:17am' });
    const open = await clerk.get(`/requests/update/${id}`);
    office.passMinutes(1);

    const [page, sent] = [await clerk.get(`/requests/update/${id}`), await open.submit({ date: '2/20/19' })];
    expect([page.status, sent.status, sent.values.date]).toEqual([403, 403, '2/20/19']);
    expect(page.text()).toContain('(212) 555-0100');
    expect((await clerk.get(`/requests/view/${id}`)).texts('.page-head .btn')).toEqual([
      'Repeat',
      'Cancel request',
    ]);
    await cancel(clerk, id);
    expect(await statusOf(clerk, id)).toBe('Cancelled');
  });

  test('it follows the setting', async () => {
    await (await office.signIn('admin')).submit('/admin/configuration/requests', { businessDays: '4' });
    const clerk = await office.signIn('clerk');
    expect((await ask(clerk)).errors.date).toContain('Tue, May 16, 2023 at 12:00 pm');
    expect((await clerk.get('/requests/help')).text()).toContain('4 business days');
  });
});
