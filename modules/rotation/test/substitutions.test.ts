import { useOffice } from '#test';
import { addDuty } from './sample-duty';

const office = useOffice();
let admin;
beforeEach(async () => {
  office.now = new Date('2024-01-10T17:00:00Z');
  admin = await office.signIn('admin');
});

const substitute = (duty, span, date, person) =>
  admin.submit(duty.form('substitute'), { span, date, person });

describe('in a week that a substitute has', () => {
  let duty;
  beforeEach(async () => {
    duty = await addDuty(admin);
    await substitute(duty, 'week', '1/24/24', 'Stone');
  });

  test('the substitute has it from Monday to Sunday, and later turns stay', async () => {
    expect(await duty.holders('2024-01-22', '2024-01-28', '2024-01-29')).toEqual(['Stone', 'Stone', 'Mills']);
    expect((await admin.get('/admin/rotations/panel/2024-01-23')).text('li')).toBe(
      'Scheduling: Sam Stone for Alma Adler',
    );
  });

  test.each(['Adler', 'Mills'])('one day can go to %s, and the rest of the week stays', async (person) => {
    await substitute(duty, 'day', '1/24/24', person);
    expect(await duty.holders('2024-01-22', '2024-01-24', '2024-01-25')).toEqual(['Stone', person, 'Stone']);
  });

  test('choosing the regular member ends the substitution', async () => {
    const page = await (await substitute(duty, 'week', '1/24/24', 'Adler')).follow();
    expect(page.messages.at(-1)).toBe('Alma Adler has the duty for the week of Mon, Jan 22, 2024.');
    expect(await office.count('duty_substitutions')).toBe(0);
  });

  test('so does the button beside it, which the history records', async () => {
    const page = await (await (await admin.get(duty.page)).press('Remove')).follow();
    expect(page.text('.history li')).toMatch(/Substitute removed by Alma Adler.*was Sam Stone/);
    expect(await duty.holders('2024-01-22')).toEqual(['Adler']);
  });

  test('the duty cannot move to one weekday, and a new line-up leaves the substitute in force', async () => {
    expect((await admin.submit(duty.form('edit'), { weekday: 'Each Friday' })).errors.weekday).toContain(
      'Remove',
    );
    const page = await (await admin.submit(duty.form('create'), { member1: 'Roe' })).follow();
    expect(page.messages.at(-1)).toContain('Check the 1 substitution');
    expect(await duty.holders('2024-01-22')).toEqual(['Stone']);
  });
});

test('a substitute for a day can then be given its whole week', async () => {
  const duty = await addDuty(admin);
  await substitute(duty, 'day', '1/24/24', 'Roe');
  await substitute(duty, 'week', '1/24/24', 'Roe');
  expect(await duty.holders('2024-01-22', '2024-01-24', '2024-01-28')).toEqual(['Roe', 'Roe', 'Roe']);
});

test('a Saturday duty’s substitute is kept under the Saturday, and shows from the Sunday before', async () => {
  const duty = await addDuty(admin, { weekday: 'Each Saturday' });
  await substitute(duty, 'week', '1/24/24', 'Mills');
  expect(await office.select('SELECT span, date FROM duty_substitutions')).toEqual([
    { span: 'day', date: '2024-01-27' },
  ]);
  expect(await duty.holders('2024-01-20', '2024-01-21')).toEqual(['Stone', 'Mills']);
});

test('there is no substitute before the first line-up', async () => {
  const page = await substitute(await addDuty(admin), 'day', '12/31/23', 'Roe');
  expect([page.status, page.errors.date]).toEqual([422, expect.stringContaining('no line-up yet')]);
});

describe('a swap', () => {
  const TURNS = { first: '2024-01-15', second: '2024-01-22' };

  test.each([
    ['a week', ''],
    ['a Saturday', 'Each Saturday'],
  ])('exchanges two turns of %s, and again undoes it', async (_, weekday) => {
    const duty = await addDuty(admin, { weekday });
    const [, , first, second] = (await admin.get(duty.form('swap'))).texts('#first option');
    await admin.submit(duty.form('swap'), { first, second });
    expect(await duty.holders('2024-01-15', '2024-01-22', '2024-01-29')).toEqual(['Adler', 'Stone', 'Mills']);
    await admin.submit(duty.form('swap'), TURNS);
    expect(await office.count('duty_substitutions')).toBe(0);
  });

  test('of one person’s two turns is refused', async () => {
    const { form } = await addDuty(admin);
    const page = await admin.submit(form('swap'), { ...TURNS, second: '2024-02-05' });
    expect(page.errors.second).toContain('Sam Stone has both');
  });

  test('is held back when the turns have changed since the form was opened', async () => {
    const duty = await addDuty(admin);
    const open = await (await office.signIn('manager')).get(duty.form('swap'));
    await substitute(duty, 'week', '1/15/24', 'Roe');
    const conflict = await open.submit(TURNS);
    expect([conflict.status, conflict.text('#first [selected]')]).toEqual([
      409,
      expect.stringContaining('Jane Roe'),
    ]);
    await conflict.submit();
    expect(await duty.holders('2024-01-15', '2024-01-22')).toEqual(['Adler', 'Roe']);
  });
});

describe('mail', () => {
  const mailed = async () =>
    Object.fromEntries((await office.takeMail()).map(({ to, text }) => [to, text.replace(/\s+/g, ' ')]));

  test('tells those whose turns change, if the duty asks for it', async () => {
    await substitute(await addDuty(admin, { name: 'Quiet' }), 'week', '1/24/24', 'Roe');
    expect(await mailed()).toEqual({});
    await substitute(await addDuty(admin, { sendsMail: 'on' }), 'week', '1/24/24', 'Roe');
    expect(await mailed()).toEqual({
      'jane@court.example': expect.stringMatching(/You now have: \S+ Week of Mon, Jan 22, 2024/),
      'alma@court.example': expect.stringMatching(/You no longer have: \S+ Week of Mon, Jan 22, 2024/),
    });
  });

  test('reminds next week’s people on Friday, once', async () => {
    await office.runJobs();
    await substitute(await addDuty(admin, { sendsMail: 'on' }), 'day', '1/17/24', 'Roe');
    await office.takeMail();
    office.now = new Date('2024-01-12T14:00:00Z');
    await office.runJobs();
    const mail = await mailed();
    expect(mail['jane@court.example']).toContain('Wed, Jan 17');
    expect(mail['sam@court.example']).toMatch(/Tue, Jan 16, 2024 \S+ Thu, Jan 18/);
    await office.runJobs();
    expect(await mailed()).toEqual({});
  });
});
