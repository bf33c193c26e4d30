import { Database, Person, Usage } from '#core';
import { useOffice } from '#test';
import { addDuty, SCHEDULING } from './sample-duty';

const office = useOffice();
let admin;
beforeEach(async () => {
  office.now = new Date('2024-01-10T17:00:00Z');
  admin = await office.signIn('admin');
});

const onDuty = async (day) => (await admin.get(`/admin/schedule/${day}`)).texts('#on-duty li');

describe('a duty', () => {
  test('shows above the schedule by full name, unless it is set not to or has not begun', async () => {
    await addDuty(admin, { name: 'On <call>', weekday: 'Each Saturday' });
    await addDuty(admin, { name: 'Next year', startDate: '1/6/25' });
    const { form } = await addDuty(admin);
    expect(await onDuty('2024/01/17')).toEqual([
      'On <call>, Sat, Jan 20: Sam Stone',
      'Scheduling: Sam Stone',
    ]);
    await admin.submit(form('edit'), { onSchedule: [] });
    expect(await onDuty('2024/01/20')).toEqual(['On <call>: Sam Stone']);
  });

  test('costs the schedule no query on a day that is in use', async () => {
    await addDuty(admin);
    const select = jest.spyOn(office.get(Database), 'select');
    for (const day of ['2024/01/17', '2024/01/17', '2024/01/18']) await onDuty(day);
    expect(select.mock.calls.filter(([sql]) => sql.includes('duty_members'))).toHaveLength(1);
    select.mockRestore();
  });

  test.each([
    [{ name: '' }, { name: 'Enter the name of the duty' }],
    [{ name: 'SCHEDULING' }, { name: expect.stringContaining('already a duty named “Scheduling”') }],
    [{ startDate: '1/3/24' }, { startDate: 'Enter a Monday, such as 01/01/2024 or 01/08/2024' }],
    [{ member2: '', member3: '' }, { member2: 'Choose at least two members' }],
    [{ member3: 'Adler' }, { member3: expect.stringContaining('earlier place') }],
    [{ member3: '999999' }, { member3: expect.stringContaining('Choose from the list') }],
  ])('with %j is refused, and the form keeps the rest', async (fields, errors) => {
    await addDuty(admin);
    const typed = { ...SCHEDULING, name: 'Other', description: 'Kept', ...fields };
    const page = await admin.submit('/admin/rotations/task/create', typed);
    expect([page.status, page.errors, page.values.description]).toEqual([422, errors, 'Kept']);
    expect(await office.count('duties')).toBe(1);
  });

  test('can have more members than the form first shows, and empty places are passed over', async () => {
    const longer = await (await admin.get('/admin/rotations/task/create')).press('More places', SCHEDULING);
    const page = await (await longer.submit({ member11: 'Roe' })).follow();
    expect(page.texts('#line-ups ol li')).toEqual(['Alma Adler', 'Marco Mills', 'Sam Stone', 'Jane Roe']);
  });

  test('that two people edit keeps both their changes', async () => {
    const { form } = await addDuty(admin);
    const open = await admin.get(form('edit'));
    await admin.submit(form('edit'), { description: 'Answers the phone' });
    const conflict = await open.submit({ name: 'Desk' });
    expect(conflict.status).toBe(409);
    const page = await (await conflict.submit()).follow();
    expect([page.text('h1'), page.text('.page-head .as-typed')]).toEqual(['Desk', 'Answers the phone']);
  });

  test('is retired from today, keeps its past, and can be brought back', async () => {
    const duty = await addDuty(admin);
    const page = await (await (await admin.get(duty.page)).press('Retire')).follow();
    expect(await duty.holders('2024-01-09', '2024-01-10')).toEqual(['Mills', undefined]);
    expect(await onDuty('2024/01/10')).toEqual([]);
    await page.press('Undo');
    expect(await onDuty('2024/01/10')).toEqual(['Scheduling: Marco Mills']);
  });

  test('flags a member who has become inactive, and keeps members from being deleted', async () => {
    const { form } = await addDuty(admin, { member2: 'Roe' });
    await office.write((work) => work.updateWhere(Person, { id: office.ids.roe }, { active: false }));
    expect(await onDuty('2024/01/10')).toEqual(['Scheduling: Jane Roe Inactive']);
    expect((await admin.get(form('create'))).text('.notice')).toContain('left out: Jane Roe');
    expect(await office.get(Usage).tablesUsing('people', office.ids.roe)).toEqual(['duty_members']);
  });
});

describe('a line-up', () => {
  test('is begun from the list of duties, at the predecessor’s address', async () => {
    const page = await (await admin.get('/admin/rotations/create')).follow();
    expect([page.text('h1'), page.messages]).toEqual(['Duties', ['Open the duty that needs a new line-up.']]);
  });

  const LATER = { startDate: '2/5/24', member1: 'Núñez', member2: 'Peña', member3: '' };

  test('is offered so that it would move nobody', async () => {
    const duty = await addDuty(admin);
    expect((await admin.submit(duty.form('create'))).status).toBe(303);
    expect(await duty.holders('2024-01-15', '2024-01-22', '2024-01-29')).toEqual(['Stone', 'Adler', 'Mills']);
  });

  test('takes over from its date, and until then can be edited, withdrawn and put back', async () => {
    const duty = await addDuty(admin);
    const holders = () => duty.holders('2024-02-04', '2024-02-05', '2024-02-12');
    const page = await (await admin.submit(duty.form('create'), LATER)).follow();
    expect(await holders()).toEqual(['Mills', 'Núñez', 'Peña']);

    await admin.submit(page.$('#line-ups li a').getAttribute('href'), { member2: 'Volkov' });
    const withdrawn = await (await (await admin.get(duty.page)).press('Withdraw')).follow();
    expect(await holders()).toEqual(['Mills', 'Stone', 'Adler']);
    expect(withdrawn.texts('.history li:first-child del')).toEqual(['was Ximena Núñez', 'was Boris Volkov']);
    await withdrawn.press('Undo');
    expect(await holders()).toEqual(['Mills', 'Núñez', 'Volkov']);
  });

  test.each([
    ['1/1/24', 'Enter 01/08/2024 or a later Monday'],
    ['2/5/24', expect.stringContaining('Another line-up starts then')],
  ])('cannot start on %s', async (startDate, problem) => {
    const { form } = await addDuty(admin);
    await admin.submit(form('create'), LATER);
    expect((await admin.submit(form('create'), { startDate })).errors).toEqual({ startDate: problem });
  });

  test('that has begun, or is the only one, stays', async () => {
    const duties = [await addDuty(admin), await addDuty(admin, { name: 'Soon', startDate: '3/4/24' })];
    const [begun, only] = (await office.select('SELECT id FROM duty_line_ups ORDER BY id')).map(
      ({ id }, at) => duties[at].form(`line-up/${id}`),
    );
    expect((await admin.get(begun)).status).toBe(409);
    const values = { ...(await admin.get(duties[0].form('create'))).values };
    expect((await admin.send(begun, values)).errors.startDate).toContain('has begun');
    expect((await admin.post(`${only}/withdraw`)).text('#advice')).toContain('needs a line-up');
    expect(await office.count('duty_line_ups')).toBe(2);
  });
});

test('the grid and its export show thirteen weeks of every duty', async () => {
  await addDuty(admin, { name: '=Saturday', weekday: 'Each Saturday', startDate: '1/15/24' });
  const { form } = await addDuty(admin);
  await admin.submit(form('substitute'), { date: '1/17/24', span: 'That day only', person: 'Roe' });

  const rows = (await admin.get('/admin/rotations')).texts('tbody tr');
  expect([rows.length, ...rows.slice(0, 2)]).toEqual([
    13,
    'Jan 8, 2024 This week Nobody Marco Mills',
    'Jan 15, 2024 Alma Adler Sam Stone Wed, Jan 17: Jane Roe',
  ]);
  const csv = (await admin.get('/admin/rotations/weeks.csv?date=2024-01-15')).html;
  expect(csv).toContain("week_of,'=Saturday,Scheduling");
  expect(csv).toContain('2024-01-15,Alma Adler,"Sam Stone; Wed, Jan 17: Jane Roe"');
  expect((await admin.get('/admin/rotations?date=someday')).text('.field-error')).toContain('Enter a date');
});
