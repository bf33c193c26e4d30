import { addEvent } from '#test';
import { mergeComments } from '../src/automatic-updates/carry-over';
import { addScheduled, change, mailTo, useCourt } from './court';

const office = useCourt();
const STAFFED = { interpreters: 'Peña' };
const event = async () => (await office.select('SELECT date, time FROM events ORDER BY id'))[0];
const team = () => office.select('SELECT status FROM assignments');
const configure = async (fields) =>
  (await office.signIn('admin')).submit('/admin/configuration/requests', fields);

test('within the morning, the event moves and the interpreter stays and is told', async () => {
  const { submitter, id } = await addScheduled(office, {}, STAFFED);
  await change(submitter, id, { time: '12:59pm' });
  expect([(await event()).time, await team()]).toEqual(['12:59', [{ status: 'notified' }]]);
  const mail = await mailTo(office);
  expect(Object.keys(mail).sort()).toEqual(['office', 'yolanda']);
  expect(mail.yolanda).toMatchObject({
    cc: ['office@court.example'],
    subject: expect.stringMatching(/^Changed: /),
  });
  expect(mail.yolanda.text).toContain('Time: now 12:59 pm (was 10:00 am)');
  expect(mail.office.text).toMatch(/Changed by Cleo Clark.*Yolanda Peña has been sent an e-mail/s);
});

test('into the afternoon, the interpreter is released from the time that they knew', async () => {
  const { submitter, id } = await addScheduled(office, { time: '12:30pm' }, STAFFED);
  await change(submitter, id, { time: '1pm' });
  expect([(await event()).time, await team()]).toEqual(['13:00', []]);
  const { yolanda } = await mailTo(office);
  expect(yolanda.subject).toMatch(/^Rescheduled, and you are released: .* at 12:30 pm/);
  expect(yolanda.text).toContain('now 1:00 pm');
});

test('when the afternoon begins is a setting', async () => {
  await configure({ afternoonBegins: '2pm' });
  const { submitter, id } = await addScheduled(office, {}, STAFFED);
  await change(submitter, id, { time: '1pm' });
  expect(await team()).toHaveLength(1);
});

test('with a new language and date, both are copied and the language’s row decides', async () => {
  await configure({ 'date.update': [], 'date.remove': [] });
  const { submitter, id, eventPage } = await addScheduled(office, {}, STAFFED);
  await change(submitter, id, { date: '5/16', language: 'Russian' });
  expect([(await event()).date, (await eventPage()).text('h1'), await team()]).toEqual([
    '2023-05-16',
    'Plea, Russian',
    [],
  ]);
});

test('what the office changed is left alone, and a new case number troubles no interpreter', async () => {
  const { submitter, id, eventPage } = await addScheduled(
    office,
    {},
    { ...STAFFED, location: '9B', time: '11' },
  );
  await change(submitter, id, { docket: '19cr123' });
  expect((await eventPage()).facts).toMatchObject({
    'Case number': '19-cr-00123',
    Place: '9B, Main Courthouse',
  });
  expect((await event()).time).toBe('11:00');
  expect(Object.keys(await mailTo(office))).toEqual(['office']);
});

test.each([[{}], [{ time: '11' }]])('a new place is told to the interpreter, with %j too', async (more) => {
  await configure({ 'time-in-staff.notify': [] });
  const { submitter, id } = await addScheduled(office, {}, STAFFED);
  await change(submitter, id, { location: '9B', ...more });
  expect((await mailTo(office)).yolanda.text).toContain('Place: now 9B, Main Courthouse');
});

test('comments and defendants reach the event, beside the office’s own', async () => {
  const { submitter, id, eventPage } = await addScheduled(
    office,
    {},
    { defendants: 'Li, Wei', comments: 'Side door' },
  );
  await change(submitter, id, { defendants: ['Roa, Ana', 'Paz, Eva'], comments: 'Headset' });
  await change(submitter, id, { defendants: 'Paz, Eva', comments: 'Two headsets' });
  expect((await eventPage()).facts).toMatchObject({
    Defendants: 'Li, Wei Paz, Eva',
    Comments: 'Side door Two headsets',
  });
  expect(await office.count('request_new_names')).toBe(0);
});

test('a defendant added to none reaches the event', async () => {
  const { submitter, id, eventPage } = await addScheduled(office);
  await change(submitter, id, { defendants: 'Roa, Ana' });
  expect((await eventPage()).facts.Defendants).toBe('Roa, Ana');
});

test.each([
  ['old', 'new', 'old', 'new'],
  ['old', '', 'ours\nold', 'ours'],
  ['a', 'b', 'a bad line', 'a bad line\nb'],
  ['old', 'old', '', ''],
  ['old', 'new', 'new', 'new'],
])('comments that go from %j to %j make the event’s %j into %j', (before, after, onEvent, merged) => {
  expect(mergeComments(before, after, onEvent)).toBe(merged);
});

test('comments that won’t fit on the event are left on the request, and the office is told', async () => {
  const { submitter, id, eventPage } = await addScheduled(office, {}, { comments: 'o'.repeat(1500) });
  await change(submitter, id, { comments: 's'.repeat(1500) });
  expect((await eventPage()).facts.Comments).toBe('o'.repeat(1500));
  expect((await mailTo(office)).office.text).toContain('did not fit');
});

test('a conflict stops nothing, and stays before the office until it is seen to', async () => {
  const { submitter, desk, id, eventPage } = await addScheduled(office, {}, STAFFED);
  await addEvent(desk, { ...STAFFED, time: '11', judge: 'Lindqvist' });
  expect((await change(submitter, id, { time: '11' })).status).toBe(303);
  expect((await event()).time).toBe('11:00');
  expect((await eventPage()).text('.history')).toContain('Warning: Yolanda Peña is already booked');
  expect((await mailTo(office)).office.subject).toMatch(/^Action needed/);

  const stale = await desk.get('/admin/requests');
  await change(submitter, id, { comments: 'Headset' });
  const fresh = await (await stale.press('Done')).follow();
  expect(fresh.text('#queue .notice')).toContain('already booked');
  expect((await (await fresh.press('Done')).follow()).$('#queue .notice')).toBeNull();
});

test('with updating switched off, the event stays, and both sides can see that it differs', async () => {
  await configure({ 'date.update': [], 'date.remove': [], 'details.update': [] });
  const { submitter, id, eventPage } = await addScheduled(office, {}, STAFFED);
  await change(submitter, id, { date: '5/16' });
  const mail = await mailTo(office);
  expect([mail.office.text, mail.yolanda.subject]).toEqual([
    expect.stringContaining('has not been updated'),
    expect.stringMatching(/^Change requested/),
  ]);
  await change(submitter, id, { docket: '19cr123' });
  for (const page of [await submitter.get(`/requests/view/${id}`), await eventPage()]) {
    expect(page.texts('.request-differences li')).toEqual([
      'Date: Mon, May 15, 2023 (requested: Tue, May 16, 2023)',
      'Case number: none (requested: 19-cr-00123)',
    ]);
  }
});

test('if the mail can’t be stored, neither the request nor the event nor their history changes', async () => {
  const { submitter, id } = await addScheduled(office, {}, STAFFED);
  const state = async () => [
    await office.select('SELECT date FROM requests'),
    await event(),
    await team(),
    await office.count('history'),
  ];
  const before = await state();
  const table = 'outbox';
  const rename = (from, to) => office.alterSchema(`ALTER TABLE ${from} RENAME TO ${to}`);
  await rename(table, 'mislaid');
  const answer = await change(submitter, id, { date: '5/16' }).finally(() => rename('mislaid', table));
  office.logged.length = 0;
  expect([answer.status, await state()]).toEqual([500, before]);
});
