import { SYSTEM, UnacceptedWarnings } from '#core';
import { Assignments, Schedule } from '#scheduling';
import { addEvent, useOffice } from '#test';
import { ChangeSets } from '../src/change-sets/change-sets';
import { Undo } from '../src/change-sets/undo';
import { EventTrash } from '../src/events/event-trash';
import { EventWriter } from '../src/events/event-writer';

const office = useOffice();
let desk, id;
beforeEach(async () => {
  desk = await office.signIn('staff');
  id = await addEvent(desk, { interpreters: 'Peña' });
  await desk.post(`/admin/schedule/confirm/${id}`, { interpreter: office.ids.yolanda });
});

const eventOf = async (eventId = id) => (await office.get(Schedule).byIds([eventId]))[0];
const teamOf = async (eventId) =>
  (await eventOf(eventId)).team.map(({ interpreter, status }) => `${interpreter.name} ${status}`);
const ACTS = {
  unassign: async () =>
    (await desk.post(`/admin/schedule/unassign/${id}`, { interpreter: office.ids.yolanda })).follow(),
  cancel: async () =>
    (await desk.submit(`/admin/schedule/cancel/${id}`, { cancellationReason: 'other' })).follow(),
};

describe.each(Object.keys(ACTS))('Undo after %s', (act) => {
  test('restores the confirmation, raises the version, and does nothing the second time', async () => {
    const page = await ACTS[act]();
    const { version } = await eventOf();
    await page.press('Undo');
    expect([await teamOf(), (await eventOf()).isOn]).toEqual([['Yolanda Peña confirmed'], true]);
    expect((await eventOf()).version).toBeGreaterThan(version);
    await ACTS[act]();
    expect((await (await page.press('Undo')).follow()).messages).toContain(
      'That change had already been undone.',
    );
  });

  test('leaves it unconfirmed once the interpreter has been told', async () => {
    const page = await ACTS[act]();
    await page.press('Told another way');
    await page.press('Undo');
    expect(await teamOf()).toEqual(['Yolanda Peña assigned']);
  });

  test('leaves it unconfirmed where the event has moved, and keeps the move', async () => {
    const page = await ACTS[act]();
    await desk.submit(`/admin/schedule/edit/${id}`, { time: '3pm' });
    await page.press('Undo');
    expect([await teamOf(), (await eventOf()).time]).toEqual([['Yolanda Peña assigned'], '15:00']);
  });

  test('warns where the interpreter has been given other work', async () => {
    const page = await ACTS[act]();
    await addEvent(desk, { judge: 'Lindqvist', interpreters: 'Peña' });
    const warned = await page.press('Undo');
    expect(warned.warnings).toEqual([expect.stringContaining('already booked')]);
    await warned.press('Restore anyway');
    expect(await teamOf()).toEqual(['Yolanda Peña confirmed']);
  });
});

test('a change set over several events and verbs is undone as one, or not at all', async () => {
  const other = await addEvent(desk, { time: '2pm' });
  const { changeSetId } = await office.get(ChangeSets).record(SYSTEM, async () => {
    await office
      .get(EventWriter)
      .change(SYSTEM, [id, other], { action: 'moved', change: () => ({ date: '2023-05-16' }) });
    await office.get(EventTrash).delete(SYSTEM, other);
  });
  const undo = () => office.get(Undo).changeSet(SYSTEM, changeSetId, []);
  await desk.submit(`/admin/schedule/edit/${id}`, { date: '5/17/23' });
  await expect(undo()).rejects.toThrow('changed again');
  expect((await eventOf(other)).isDeleted).toBe(true);
  await desk.submit(`/admin/schedule/edit/${id}`, { date: '5/16/23' });
  await undo();
  expect((await office.get(Schedule).on('2023-05-15')).map((event) => event.id)).toEqual([id, other]);
  expect(await teamOf()).toEqual(['Yolanda Peña confirmed']);
});

test('a verb on several events asks about all their warnings at once, and has then changed none', async () => {
  const ids = [
    await addEvent(desk, { date: '5/16/23', language: 'Russian' }),
    await addEvent(desk, { date: '5/17/23' }),
    await addEvent(desk, { judge: 'Lindqvist' }),
  ];
  const error = await office
    .get(Assignments)
    .assign(SYSTEM, ids, office.ids.yolanda)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UnacceptedWarnings);
  expect([error.warnings.length, await office.count('assignments')]).toEqual([2, 1]);
});

test('change sets are forgotten after 30 days', async () => {
  await ACTS.unassign();
  office.passMinutes(31 * 24 * 60);
  await office.runJobs();
  expect(await office.count('change_sets')).toBe(0);
});
