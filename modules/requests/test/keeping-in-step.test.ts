import { Schedule } from '#scheduling';
import { addEvent } from '#test';
import {
  addRequest,
  addScheduled,
  cancel,
  change,
  editEvent,
  mailTo,
  setClock,
  statusOf,
  useCourt,
} from './court';

const office = useCourt();
const eventOf = async (id) => (await office.get(Schedule).byIds([id]))[0];
const alertOf = async (id) => (await office.select('SELECT alert FROM requests WHERE id = ?', [id]))[0].alert;

describe('a request for one of an event’s two defendants', () => {
  let desk, clerk, id, eventId;
  beforeEach(async () => {
    [desk, clerk] = [await office.signIn('manager'), await office.signIn('clerk')];
    eventId = await addEvent(desk, { defendants: ['Roa, Ana', 'Paz, Luis'], interpreters: 'Peña' });
    await desk.post(`/admin/schedule/confirm/${eventId}`, { interpreter: office.ids.yolanda });
    id = await addRequest(clerk, { defendants: 'Roa, Ana' });
    await desk.post(`/admin/requests/link/${id}`, { event: eventId });
    await office.takeMail();
  });
  const STAYS = {
    date: '2023-05-15',
    isDeleted: false,
    cancellation: undefined,
    defendants: ['Paz, Luis'],
    team: [{ status: 'confirmed' }],
  };

  test.each(['2023-05-10 12:00', '2023-05-15 08:00'])(
    'is cancelled for that defendant alone, at %s',
    async (moment) => {
      setClock(office, moment);
      await cancel(await office.signIn('clerk'), id);
      expect(await eventOf(eventId)).toMatchObject(STAYS);
      expect(await alertOf(id)).toContain('stays as it was for Paz, Luis');
      expect(Object.keys(await mailTo(office))).toEqual(['office']);
    },
  );

  test('is moved for that defendant alone, by way of the queue', async () => {
    await change(clerk, id, { date: '5/17' });
    expect([await eventOf(eventId), await statusOf(clerk, id)]).toMatchObject([STAYS, 'Pending']);
    await desk.post(`/admin/requests/schedule/${id}`);
    expect(await office.get(Schedule).on('2023-05-17')).toMatchObject([{ defendants: ['Roa, Ana'] }]);
  });

  test('stays with the event when only its comments change', async () => {
    await change(clerk, id, { comments: 'Headset' });
    expect(await eventOf(eventId)).toMatchObject({
      comments: 'Headset',
      defendants: ['Roa, Ana', 'Paz, Luis'],
    });
  });
});

describe('linking a request that differs from the event', () => {
  let desk, id, eventId, page;
  beforeEach(async () => {
    desk = await office.signIn('manager');
    eventId = await addEvent(desk, { defendants: 'Roa, Ana', location: '9B' });
    id = await addRequest(await office.signIn('clerk'), { time: '2pm', defendants: 'Roa, Ana' });
    page = await (await desk.get(`/admin/requests/view/${id}`)).press('Link');
  });
  const choice = (name, index) => page.root.querySelectorAll(`[name=${name}]`)[index].getAttribute('value');

  test('shows every difference, and links nothing until each is settled', async () => {
    expect(page.texts('fieldset')).toEqual([
      'Time 2:00 pm, as requested 10:00 am, as on the schedule',
      'Place 11A, Main Courthouse, as requested 9B, Main Courthouse, as on the schedule',
    ]);
    expect((await page.submit({ time: choice('time', 0) })).errors).toEqual({
      locationId: 'Say which place is right',
    });
    expect(await office.select('SELECT state FROM requests')).toEqual([{ state: 'pending' }]);
  });

  test('gives both what was chosen, and tells the submitter what differs', async () => {
    await page.submit({ time: choice('time', 0), locationId: choice('locationId', 1) });
    expect(await eventOf(eventId)).toMatchObject({ time: '14:00', place: { name: '9B' } });
    expect(await office.select('SELECT time, location_id AS room FROM requests')).toEqual([
      { time: '14:00', room: office.ids.room9B },
    ]);
    expect((await mailTo(office)).cleo.text).toMatch(/differs from what you asked for.*Place: now 9B/s);
  });

  test('asks again if the event has moved meanwhile', async () => {
    await editEvent(desk, eventId, { time: '11' });
    const again = await page.submit({ time: choice('time', 1), locationId: choice('locationId', 1) });
    expect([again.status, Object.keys(again.errors)]).toEqual([409, ['time']]);
  });
});

test('a hearing that goes to another judge passes to those chambers, and both are told', async () => {
  const { submitter, desk, id, eventId } = await addScheduled(office);
  await editEvent(desk, eventId, { judge: 'Lindqvist' });
  const mail = await mailTo(office);
  expect(mail.cleo.text).toContain('Judge: now');
  expect(mail.stranger.subject).toMatch(/^Now before your judge/);
  expect((await submitter.get(`/requests/view/${id}`)).text()).toContain('now before another judge');
  expect((await submitter.post(`/requests/cancel/${id}`)).status).toBe(409);
  expect((await (await office.signIn('deputy')).post(`/requests/cancel/${id}`)).status).toBe(403);
  await cancel(await office.signIn('stranger'), id);
  expect((await eventOf(eventId)).isDeleted).toBe(true);
});

test('a new language reaches the request and its submitter', async () => {
  const { submitter, desk, id, eventId } = await addScheduled(office);
  await editEvent(desk, eventId, { language: 'Russian' });
  expect((await mailTo(office)).cleo.text).toContain('Language: now Russian');
  expect((await submitter.get(`/requests/view/${id}`)).text('h1')).toBe('Plea, Russian');
});

test('a judge’s new courtroom reaches the request and its submitter', async () => {
  const { desk } = await addScheduled(office);
  const form = await desk.get(`/admin/judges/edit/${office.ids.okafor}`);
  await (await form.submit({ defaultLocationId: '9B' })).press('Save anyway');
  expect((await mailTo(office)).cleo.text).toContain('Place: now 9B');
});

test('a submitter can ask for the room that the office has moved the event from', async () => {
  const { submitter, id, eventId } = await addScheduled(office, { location: '11A' }, { location: '9B' });
  await change(submitter, id, { location: '11A' });
  expect((await eventOf(eventId)).place.name).toBe('11A');
});

test('a request that has already drifted from its event reaches the office when it is sent again', async () => {
  const { submitter, id } = await addScheduled(office, {}, { location: '9B' });
  await office.write((work) => work.manager.query('UPDATE requests SET location_id = NULL'));
  expect((await (await change(submitter, id, {})).follow()).messages).toEqual([
    'Your changes have been sent.',
  ]);
  expect(await alertOf(id)).toMatch(/Place: the request says “11A.*the schedule “9B/);
});

test('a hearing whose end is recorded can no longer be cancelled', async () => {
  const { id, eventId } = await addScheduled(office, {}, { endTime: '10:20' });
  setClock(office, '2023-05-15 10:30');
  const submitter = await office.signIn('clerk');
  await submitter.post(`/requests/cancel/${id}`);
  expect([await statusOf(submitter, id), (await eventOf(eventId)).isOn]).toEqual(['Completed', true]);
});

test('nor can one that should have ended, and the submitter is asked to phone', async () => {
  const { id, eventId } = await addScheduled(office);
  setClock(office, '2023-05-15 11:30');
  const submitter = await office.signIn('clerk');
  for (const page of [
    await submitter.get(`/requests/cancel/${id}`),
    await submitter.post(`/requests/cancel/${id}`),
  ])
    expect([page.status, page.text('#advice')]).toEqual([409, expect.stringContaining('please phone')]);
  expect((await submitter.get(`/requests/view/${id}`)).text()).not.toContain('Cancel request');
  expect([(await eventOf(eventId)).isOn, await statusOf(submitter, id)]).toEqual([true, 'Scheduled']);
});

test('a start is not moved past the recorded end', async () => {
  const { submitter, id, eventId } = await addScheduled(office, {}, { endTime: '11' });
  await change(submitter, id, { time: '11:30' });
  expect([(await eventOf(eventId)).time, await alertOf(id)]).toEqual([
    '10:00',
    expect.stringContaining('its end is recorded'),
  ]);
});

test('a request that went back in the queue is linked again when its event is restored', async () => {
  const { submitter, desk, id, eventId } = await addScheduled(office);
  await desk.post(`/admin/schedule/delete/${eventId}`);
  await office.takeMail();
  await desk.post(`/admin/requests/reopen/${id}`);
  expect((await mailTo(office)).cleo.subject).toMatch(/^Reopened/);
  await desk.post(`/admin/schedule/restore/${eventId}`);
  expect(await statusOf(submitter, id)).toBe('Scheduled');
  await cancel(submitter, id);
  expect((await eventOf(eventId)).isDeleted).toBe(true);
});

test.each([
  ['Peña', ['office', 'yolanda']],
  ['Núñez', ['office']],
])('of a Spanish hearing’s cancellation, with %s on it, %j are emailed', async (interpreters, told) => {
  const { submitter, id } = await addScheduled(office, {}, { interpreters });
  await cancel(submitter, id);
  expect(Object.keys(await mailTo(office)).sort()).toEqual(told);
});

test('a submitter is told when a colleague changes or cancels their request', async () => {
  const id = await addRequest(await office.signIn('clerk'));
  const deputy = await office.signIn('deputy');
  await change(deputy, id, { time: '11' });
  expect((await mailTo(office)).cleo.text).toMatch(/By: Pat deputy.*Time: now 11:00 am/s);
  await cancel(deputy, id);
  expect((await mailTo(office)).cleo.subject).toMatch(/^Cancelled by a colleague/);
});

test('an account that has made a request can’t be deleted', async () => {
  await addRequest(await office.signIn('clerk'));
  const admin = await office.signIn('admin');
  const remove = async (name) => (await admin.post(`/admin/users/delete/${office.ids[name]}`)).status;
  expect([await remove('clerk'), await remove('newcomer')]).toEqual([409, 303]);
});

test('a co-defendant’s request can be linked to the hearing, and the office is told whom a difference touches', async () => {
  const desk = await office.signIn('manager');
  const eventId = await addEvent(desk, {
    docket: '19cr5',
    defendants: 'Paz, Luis',
    interpreters: 'Peña',
    location: '9B',
  });
  const id = await addRequest(await office.signIn('clerk'), { docket: '19cr5', defendants: 'Roa, Ana' });
  const page = await (await desk.get(`/admin/requests/view/${id}`)).press('Link');
  expect(page.text('#others')).toContain('Paz, Luis; Yolanda Peña (interpreter)');
  await page.submit({ locationId: page.$('[value^="event "]').getAttribute('value') });
  expect((await eventOf(eventId)).defendants).toEqual(['Paz, Luis', 'Roa, Ana']);
});

test('chambers that have taken a request over hear of its changes, and of losing it', async () => {
  const { desk, eventId } = await addScheduled(office, {}, { judge: 'Lindqvist' });
  await editEvent(desk, eventId, { time: '3pm' });
  expect(Object.keys(await mailTo(office)).sort()).toEqual(['cleo', 'stranger']);
  await editEvent(desk, eventId, { judge: 'Okafor' });
  const { stranger, deputy } = await mailTo(office);
  expect([stranger.subject, deputy.subject]).toEqual([
    expect.stringMatching(/^Changed/),
    expect.stringMatching(/^Now before/),
  ]);
});

test('restoring an event whose request has since moved links nothing, and alerts the office', async () => {
  const { submitter, desk, id, eventId } = await addScheduled(office);
  await desk.post(`/admin/schedule/delete/${eventId}`);
  await desk.post(`/admin/requests/reopen/${id}`);
  await change(submitter, id, { date: '5/17' });
  await desk.post(`/admin/schedule/restore/${eventId}`);
  expect([await statusOf(submitter, id), await alertOf(id)]).toEqual([
    'Pending',
    expect.stringContaining('has been restored'),
  ]);
});
