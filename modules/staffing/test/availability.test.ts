import { Interpreter, Person, Settings, SYSTEM } from '#core';
import { addEvent, PLEA, useOffice } from '#test';
import { calendarSettings } from '../src/calendars/calendar-settings';
import { isAway } from '../src/availability/marks';
import { PersonalLinks } from '../src/personal-page/personal-links';

const office = useOffice();
const [MONDAY, TUESDAY] = ['day-2023-05-15', 'day-2023-05-16'];
let staff, phone, page, week;
beforeEach(async () => {
  [staff, phone] = [await office.signIn('staff'), office.visitor()];
  page = `/my/${await office.write((work) => office.get(PersonalLinks).issue(work, office.ids.yolanda))}`;
  week = `${page}/availability`;
});

const grid = (query = '') => staff.get(`/admin/availability?${query}`);
const rowOf = async (name, query = '') => (await grid(query)).texts(`#interpreter-${office.ids[name]} td`);
const leave = (fields) => staff.submit('/admin/availability/leave', { interpreter: 'Núñez', ...fields });
const ask = (...names) =>
  office.write(async (work) => {
    for (const name of names)
      await work.updateWhere(Interpreter, { id: office.ids[name] }, { askedForAvailability: true });
  });

test.each([
  ['morning', { start: 660, end: 720 }, true],
  ['afternoon', { start: 660, end: 720 }, false],
  ['afternoon', { start: 660, end: 721 }, true],
  ['morning', { start: 720, end: 780 }, false],
  ['afternoon', undefined, true],
])('away in the %s rules out an event at %j: %s', (half, span, expected) => {
  const marks = new Map([['2023-05-15', { morning: 'free', afternoon: 'free', [half]: 'away' }]]);
  expect([isAway(marks, { date: '2023-05-15', span }), isAway(marks, { date: '2023-05-16', span })]).toEqual([
    expected,
    false,
  ]);
});

describe('an interpreter', () => {
  test('marks days and half-days, which land in the grid and on their page', async () => {
    const saved = await (
      await phone.get(week)
    ).press('Save, with', { [MONDAY]: 'morning', [TUESDAY]: 'away' });
    expect((await saved.follow()).messages).toEqual(['Thank you. The office has your answer.']);
    expect(await rowOf('yolanda')).toEqual(['Morning only', 'Away', 'Free', 'Free', 'Free']);
    expect((await phone.get(page)).texts('.month .is-away')).toEqual(['Tue May 16 Away']);
    await phone.submit(week, { [TUESDAY]: 'none' });
    expect((await rowOf('yolanda'))[1]).toBe('');
  });

  test('doesn’t undo what the office entered while their form was open, and never sees its note', async () => {
    const form = await phone.get(week);
    await leave({ interpreter: 'Peña', from: '5/16/23', note: 'Office secret' });
    const after = await (await form.press('Save, with', { [MONDAY]: 'away' })).follow();
    expect((await rowOf('yolanda')).slice(0, 3)).toEqual(['Away', 'Away Office secret', 'Free']);
    expect(after.html + (await phone.get(page)).html).not.toContain('Office secret');
  });

  test('gives a long absence by its dates, and is told what is wrong with bad input', async () => {
    const away = (fields) => phone.submit(`${page}/away`, fields);
    expect((await away({ from: '2023-05-09', to: '2025-01-01' })).errors).toEqual({
      from: 'Enter a day from today to a year from now',
      to: 'Enter a year at most at one time',
    });
    expect((await phone.submit(week, { [MONDAY]: 'maybe', [TUESDAY]: 'away' })).status).toBe(422);
    await phone.submit(`${week}?week=2023-05-08`, { 'day-2023-05-09': 'away' });
    expect((await phone.get(`${week}?week=soon`)).status).toBe(404);
    expect(await office.count('availability')).toBe(0);
    await away({ from: '2023-05-18', to: '2023-05-23' });
    expect(await rowOf('yolanda', 'week=5/22/23')).toEqual(['Away', 'Away', '', '', '']);
  });

  test('who goes away over an assignment keeps it, and both sides are told', async () => {
    const id = await addEvent(staff, { interpreters: 'Peña' });
    const notice = async (visitor, path) => (await visitor.get(path)).texts('#away-but-assigned li');
    const places = [
      '/admin',
      '/admin/availability',
      '/admin/schedule/2023/05/15',
      `/admin/schedule/view/${id}`,
    ];
    await phone.submit(week, { [MONDAY]: 'morning' });
    expect([await notice(phone, week), await office.takeMail()]).toEqual([[], []]);

    await phone.submit(week, { [MONDAY]: 'afternoon' });
    await phone.submit(week, { [MONDAY]: 'away' });
    for (const path of [week, page])
      expect(await notice(phone, path)).toEqual(['Mon, May 15, 10:00 am plea (Okafor)']);
    for (const path of places)
      expect(await notice(staff, path)).toEqual(['Yolanda Peña: Mon, May 15, 10:00 am plea (Okafor)']);
    expect(await office.takeMail()).toMatchObject([
      {
        to: 'office@court.example',
        subject: 'Away, but assigned: Yolanda Peña, Mon, May 15',
        links: [places[3]],
      },
    ]);
    await staff.post(`/admin/schedule/delete/${id}`);
    for (const path of places) expect(await notice(staff, path)).toEqual([]);
  });
});

describe('the office', () => {
  test('enters leave, hears of the work in it, and withdraws part of it', async () => {
    await addEvent(staff, { date: '5/17/23', interpreters: 'Núñez' });
    expect((await leave({ from: '5/16/23', to: '5/12/23' })).errors.to).toContain('must not be before');
    const saved = await (await leave({ from: '5/16/23', to: '5/26/23', note: 'Leave' })).follow();
    expect(saved.messages).toContain(
      'Ximena Núñez is still assigned to 1 event in that time, from Wed, May 17, 2023.',
    );
    await leave({ from: '5/18/23', to: '5/19/23', answer: 'none' });
    expect(await rowOf('ximena')).toEqual(['', 'Away Leave', 'Away Leave 1 event', '', '']);
    const history = (await staff.get(`/admin/availability/edit/${office.ids.ximena}`)).texts('.history dt');
    expect(history).toEqual(['Thu, May 18 to Fri, May 19, 2023', 'Tue, May 16 to Fri, May 26, 2023']);
  });

  test('enters an answer given by phone, then filters the grid and exports it', async () => {
    await ask('yolanda', 'boris');
    await addEvent(staff, { interpreters: 'Núñez' });
    await staff.submit(`/admin/availability/edit/${office.ids.yolanda}`, { [TUESDAY]: 'afternoon' });
    const names = async (query) => (await grid(query)).texts('th[scope=row] a');
    const [{ id: russian }] = await office.select("SELECT id FROM languages WHERE name = 'Russian'");
    expect(await names('show=unanswered')).toEqual(['Volkov, Boris']);
    expect(await names('show=engaged')).toEqual(['Núñez, Ximena']);
    expect(await names(`language=${russian}`)).toEqual(['Volkov, Boris']);
    expect((await grid('week=never')).status).toBe(422);
    const { html } = await staff.get('/admin/availability/week.csv?show=free');
    expect(html.trim().split('\r\n').slice(1)).toEqual([
      '"Peña, Yolanda",Asked each week,Spanish,,,Afternoon only,,,',
    ]);
  });

  test('is warned of somebody who is away on adding, assigning, moving and restoring', async () => {
    const [deleted, open, tuesday] = [
      await addEvent(staff, { interpreters: 'Peña', docket: '23cr1' }),
      await addEvent(staff, { time: '9', docket: '23cr2' }),
      await addEvent(staff, { date: '5/16/23', interpreters: 'Peña', docket: '23cr3' }),
    ];
    await staff.post(`/admin/schedule/delete/${deleted}`);
    await phone.submit(week, { [MONDAY]: 'afternoon' });
    for (const answer of [
      await staff.submit('/admin/schedule/add', { ...PLEA, docket: '23cr4', interpreters: 'Peña' }),
      await staff.post(`/admin/schedule/assign/${open}`, { interpreter: office.ids.yolanda }),
      await staff.submit(`/admin/schedule/edit/${tuesday}`, { date: '5/15/23' }),
      await staff.post(`/admin/schedule/restore/${deleted}`),
    ])
      expect([answer.status, answer.warnings]).toEqual([
        409,
        ['Yolanda Peña is away in the morning on Mon, May 15, 2023.'],
      ]);
    expect(
      (await staff.submit(`/admin/schedule/edit/${tuesday}`, { date: '5/15/23', time: '2pm' })).status,
    ).toBe(303);
  });
});

describe('the weekly mail', () => {
  const sendByHand = async () => {
    const manager = await office.signIn('manager');
    const preview = await manager.submit('/admin/email/batch?list=availability');
    await preview.press('Send');
    return preview;
  };
  const headingAt = async (link) => (await phone.get(link)).text('main a');
  const nextDay = async () => {
    office.passMinutes(24 * 60);
    await office.runJobs();
    return (await office.takeMail()).filter(({ subject }) => subject.startsWith('Your availability'));
  };

  test('links each interpreter to their own week, also where two share an address', async () => {
    await ask('ximena', 'yolanda', 'boris');
    const shared = { email: 'yolanda@court.example', emailKey: 'yolanda@court.example' };
    await office.write((work) => work.updateWhere(Person, { id: office.ids.boris }, shared));
    expect((await sendByHand()).facts['With it']).toContain('a private link');
    const [own, both] = await office.takeMail();
    expect(own.links).toEqual([expect.stringMatching(/^\/my\/\w+\/availability\?week=2023-05-15$/)]);
    expect(await Promise.all([...own.links, ...both.links].map(headingAt))).toEqual(
      ['Ximena Núñez', 'Yolanda Peña', 'Boris Volkov'].map((name) => `${name}: your page`),
    );
    expect(both.text).toContain('For Boris Volkov:');
  });

  test('goes by itself once a week if that is set, and not after it went by hand', async () => {
    await ask('yolanda');
    expect(await nextDay()).toEqual([]);
    await office.get(Settings).save(SYSTEM, calendarSettings, { askOn: 4 });
    await sendByHand();
    await office.takeMail();
    const subjects = [];
    for (let day = 12; day <= 20; day++)
      subjects.push(...(await nextDay()).map(({ subject }) => [day, subject]));
    expect(subjects).toEqual([[18, 'Your availability, Mon, May 22 to Fri, May 26']]);
  });
});
