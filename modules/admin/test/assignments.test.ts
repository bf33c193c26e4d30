import { Ban, Person } from '#core';
import { addEvent, PLEA, useOffice } from '#test';

const office = useOffice();
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

const assign = (id, name = 'ximena') =>
  staff.post(`/admin/schedule/assign/${id}`, { interpreter: office.ids[name] });
const day = () => staff.get('/admin/schedule/2023/05/15');
const statuses = async () =>
  (await office.select('SELECT status FROM assignments')).map(({ status }) => status);
const ban = (personId) =>
  office.write((work) => work.insertAll(Ban, [{ interpreterId: office.ids.ximena, personId }]));

test('an assignment records who made it and the interpreter’s class', async () => {
  const id = await addEvent(staff);
  for (const name of ['ximena', 'yolanda', 'yolanda']) await assign(id, name);
  expect(
    await office.select(
      'SELECT interpreter_class AS class, assigned_by AS who FROM assignments ORDER BY interpreter_id',
    ),
  ).toEqual([
    { class: 'staff', who: office.ids.staff },
    { class: 'certified', who: office.ids.staff },
  ]);
});

test('a team is shown in the order of assigning, and by name where that was at once', async () => {
  await addEvent(staff, { interpreters: ['Peña', 'Núñez'] });
  const later = await addEvent(staff, { time: '2pm', interpreters: 'Peña' });
  office.passMinutes(1);
  await assign(later, 'ximena');
  expect((await day()).texts('.member > span')).toEqual([
    ...['Ximena Núñez', 'Yolanda Peña'],
    ...['Yolanda Peña', 'Ximena Núñez'],
  ]);
});

test('the row’s buttons tick, untick and unassign, and come back to the day', async () => {
  await addEvent(staff, { interpreters: 'Núñez' });
  expect((await (await day()).press('Ximena Núñez has confirmed')).location).toBe(
    '/admin/schedule/2023/05/15',
  );
  expect(await statuses()).toEqual(['confirmed']);
  await (await day()).press('Ximena Núñez has confirmed');
  expect(await statuses()).toEqual(['assigned']);

  const page = await (await (await day()).press('Unassign Ximena')).follow();
  expect(await statuses()).toEqual([]);
  await page.press('Undo');
  expect(await statuses()).toEqual(['assigned']);
});

test.each([
  [{ time: '1030' }, 'assigned'],
  [{ date: '5/16' }, 'assigned'],
  [{ location: '9B' }, 'assigned'],
  [{ cancellationReason: 'other' }, 'assigned'],
  [{ location: '11A' }, 'confirmed'],
  [{ comments: 'Bring a headset' }, 'confirmed'],
])('after the change %j, a confirmed interpreter is %s', async (fields, status) => {
  const id = await addEvent(staff, { interpreters: 'Núñez' });
  await (await day()).press('Ximena Núñez has confirmed');
  await staff.submit(`/admin/schedule/edit/${id}`, fields);
  expect(await statuses()).toEqual([status]);
});

test('a tick is refused if the event has moved since the row was drawn', async () => {
  const id = await addEvent(staff, { interpreters: 'Núñez' });
  const before = await day();
  await staff.submit(`/admin/schedule/edit/${id}`, { time: '2' });
  expect([(await before.press('Ximena Núñez has confirmed')).status, await statuses()]).toEqual([
    409,
    ['assigned'],
  ]);
});

test('candidates are those of the language, free ones first, each with what stands in the way', async () => {
  await addEvent(staff, { judge: 'Lindqvist', interpreters: 'Núñez' });
  const id = await addEvent(staff);
  expect((await staff.get(`/admin/schedule/assign/${id}`)).texts('.choices li')).toEqual([
    expect.stringMatching(/^Peña, Yolanda certified no conflict/),
    'Ruled out',
    'Núñez, Ximena staff booked: 10:00 am plea (Lindqvist)',
  ]);
  expect((await staff.get(`/admin/schedule/assign/${id}?all=1`)).text()).toContain('not listed for Spanish');
});

describe('a conflict', () => {
  test.each([
    [{ time: '1059' }, 409],
    [{ time: '11' }, 303],
    [{ time: '930', expectedLength: '30' }, 303],
    [{ time: '9', eventType: 'trial' }, 409],
    [{ time: '' }, 303],
    [{ date: '5/16' }, 303],
  ])('with an hour from 10:00 and %j is answered with %i', async (fields, status) => {
    await addEvent(staff, { interpreters: 'Núñez' });
    expect((await assign(await addEvent(staff, { judge: 'Lindqvist', ...fields }))).status).toBe(status);
  });

  test('can be overridden, is then recorded and marked, and is not raised again', async () => {
    await addEvent(staff, { interpreters: 'Núñez' });
    const id = await addEvent(staff, { judge: 'Lindqvist' });
    const page = await (await (await assign(id)).press('Assign anyway')).follow();
    expect(page.text('.history-note')).toBe(
      'Warning accepted: Ximena Núñez is already booked on Mon, May 15, 2023 for the 10:00 am plea (Okafor).',
    );
    expect((await day()).text('.tally')).toContain('2 with a conflict');
    expect((await staff.submit(`/admin/schedule/edit/${id}`, { comments: 'Known' })).status).toBe(303);
  });

  test('is raised when an event is moved onto another', async () => {
    await addEvent(staff, { interpreters: 'Núñez' });
    const id = await addEvent(staff, { judge: 'Lindqvist', time: '2', interpreters: 'Núñez' });
    expect((await staff.submit(`/admin/schedule/edit/${id}`, { time: '1030' })).warnings).toEqual([
      expect.stringContaining('already booked'),
    ]);
  });

  test('stops nine of ten parallel assignments of one interpreter', async () => {
    const ids = [];
    for (let n = 1; n <= 10; n++) ids.push(await addEvent(staff, { docket: `23cr${n}` }));
    const answers = await Promise.all(ids.map((id) => assign(id)));
    expect(answers.filter(({ warnings }) => /already booked/.test(warnings[0]))).toHaveLength(9);
    expect(await office.count('assignments')).toBe(1);
  });
});

describe('a ban', () => {
  test.each([
    ['in court before that judge', {}, ['Ximena Núñez is banned by Judge Okafor.']],
    ['on a past day', { date: '5/1' }, []],
    ['out of court', { eventType: 'atty/client' }, []],
    ['before another judge', { judge: 'Lindqvist' }, []],
  ])('by a judge, %s', async (_, fields, warnings) => {
    await ban(office.ids.okaforPerson);
    expect((await assign(await addEvent(staff, fields))).warnings).toEqual(warnings);
  });

  test('by a submitter counts out of court', async () => {
    await ban(office.ids.roe);
    const id = await addEvent(staff, { eventType: 'atty/client', hat: 'AUSA', submitter: 'Roe' });
    expect((await assign(id)).warnings).toEqual(['Ximena Núñez is banned by Jane Roe.']);
  });
});

test('an interpreter who is inactive, or lacks the language, is warned of', async () => {
  await office.write((work) => work.updateWhere(Person, { id: office.ids.boris }, { active: false }));
  expect((await assign(await addEvent(staff), 'boris')).warnings).toEqual([
    'Boris Volkov is inactive.',
    'Boris Volkov is not listed for Spanish.',
  ]);
});

test('the override button accepts the warnings that were shown, and never a new one', async () => {
  const shown = await staff.submit('/admin/schedule/add', { ...PLEA, date: '5/29' });
  expect(shown.warnings).toEqual(['The court is closed on Mon, May 29, 2023: Memorial Day.']);
  expect((await shown.submit()).status).toBe(409);

  const again = await shown.press('Save anyway', { interpreters: 'Volkov' });
  expect([again.status, again.warnings.length]).toEqual([409, 2]);
  expect((await again.press('Save anyway')).status).toBe(303);
});

test.each([
  [{ docket: '2019-CR-0005' }, 1],
  [{ docket: '1:19cr5', time: '2' }, 1],
  [{ defendants: 'Peña, José', time: '2' }, 1],
  [{ docket: '19cr5', defendants: 'Roa, Ana' }, 0],
  [{ docket: '19cr5', language: 'Russian' }, 0],
  [{ docket: '19cr6' }, 0],
  [{ date: '5/16', defendants: 'Pena, Jose' }, 1],
])('beside a plea in 19cr5 for Peña, José, %j gets %i warnings of a duplicate', async (fields, count) => {
  await addEvent(staff, { docket: '19cr5', defendants: 'Peña, José' });
  expect((await staff.submit('/admin/schedule/add', { ...PLEA, ...fields })).warnings).toHaveLength(count);
});
