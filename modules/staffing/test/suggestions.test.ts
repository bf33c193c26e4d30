import { seedSampleCourt, TestOffice, useOffice } from '#test';
import { Schedule } from '../../scheduling/src/events/schedule';
import { Offer, OfferDay, OfferRecipient } from '../src/offers/entities';
import { MONDAY, stageIn } from './planning-support';

const office = useOffice();
const stage = stageIn(office);
const listFor = async (id, where = office) =>
  (await (await where.signIn('staff')).get(`/admin/schedule/assign/${id}`)).texts('.choices li');

test('interpreters are ranked, each with the reasons, and those who are ruled out follow with theirs', async () => {
  const { ximena, yolanda, jail, okaforPerson } = office.ids;
  const ids = {};
  for (const name of ['Away', 'Banned', 'Busy', 'Far', 'Free', 'Here', 'Knower', 'Rested'])
    ids[name] = await stage.interpreter(`${name} ${name}`);
  const skilled = await stage.interpreter('Able Able', { credential: 'Language-skilled' });
  await stage.mark(ids.Away, 'away', null);
  await stage.mark(ids.Free, 'free', null);
  await stage.mark(skilled, 'free');
  await stage.ban(ids.Banned, okaforPerson);
  await stage.event('10:30', { team: [ids.Busy] });
  await stage.event('11:10', { team: [ids.Far], locationId: jail });
  await stage.event(null, { team: [ids.Here] });
  await stage.event('09:00', { date: '2023-02-01', serial: 7, team: [ids.Knower] });
  await stage.event('09:00', { date: '2023-05-22', serial: 7, team: [ximena] });
  await stage.event('09:00', { date: '2023-05-01', team: [yolanda] });
  await stage.event('14:00', { date: '2023-05-01', team: [yolanda] });
  await stage.event('09:00', { date: '2023-05-02', serial: 7, team: [ids.Rested], cancelled: true });
  await stage.event('09:00', { date: '2023-05-03', serial: 7, team: [ids.Rested], deletedAt: office.now });

  const rested = 'worked 0 of 30 days';
  expect(await listFor(await stage.event('10:00', { serial: 7 }))).toEqual([
    `Núñez, Ximena staff is on the case later · no conflict · ${rested}`,
    `Here, Here certified no conflict · has 1 event that day · has an event without a time · ${rested}`,
    `Knower, Knower certified knows the case (1 event) · no conflict · would be called in · ${rested}`,
    `Free, Free certified said they are free · would be called in · ${rested}`,
    `Rested, Rested certified no conflict · would be called in · ${rested}`,
    'Peña, Yolanda certified no conflict · would be called in · worked 1 of 30 days',
    `Able, Able language skilled said they are free · would be called in · ${rested}`,
    'Ruled out',
    'Busy, Busy certified booked: 10:30 am plea (Okafor)',
    'Far, Far certified no time to travel: the 11:10 am plea (Okafor) at County Jail',
    'Away, Away certified away in the morning',
    'Banned, Banned certified banned by Judge Okafor',
  ]);
});

test.each([
  ['too soon after, in another building', '11:14', 'jail', {}, 409],
  ['too soon before, in another building', '08:46', 'jail', {}, 409],
  ['with just enough time to travel', '11:15', 'jail', {}, 303],
  ['at once, in another room of the building', '11:00', 'room9B', {}, 303],
  ['too soon after, on a past day', '11:00', 'jail', { date: '2023-05-08' }, 303],
])('assigning somebody %s', async (_, time, place, day, status) => {
  await stage.event('10:00', { team: [office.ids.ximena], ...day });
  const id = await stage.event(time, {
    locationId: office.ids[place],
    judgeId: office.ids.lindqvist,
    ...day,
  });
  const staff = await office.signIn('staff');
  const answer = await staff.post(`/admin/schedule/assign/${id}`, { interpreter: office.ids.ximena });
  const warning =
    'Ximena Núñez also has the 10:00 am plea (Okafor) at Main Courthouse, and needs 15 min between buildings.';
  expect([answer.status, answer.warnings]).toEqual([status, status === 409 ? [warning] : []]);
});

test('the travel time is a setting, and 0 turns it off', async () => {
  await stage.event('09:00', { team: [office.ids.ximena] });
  const [atOnce, later] = [
    await stage.event('10:00', { locationId: office.ids.jail }),
    await stage.event('10:40', { locationId: office.ids.jail }),
  ];
  const admin = await office.signIn('admin');
  const save = (travelMinutes) => admin.submit('/admin/configuration/staffing', { travelMinutes });
  expect((await save('soon')).errors).toEqual({ travelMinutes: 'Enter a whole number from 0 to 240' });
  await save('45');
  expect(await listFor(later)).toContain('Ruled out');
  await save('0');
  expect(await listFor(atOnce)).not.toContain('Ruled out');
});

test('a yes to an offer counts as being free, and a no rules out', async () => {
  const { yolanda } = office.ids;
  await stage.interpreter('Ana Abad');
  const zoe = await stage.interpreter('Zoe Zapata');
  const eventId = await stage.event('10:00');
  const [event] = await office.get(Schedule).byIds([eventId]);
  await office.write(async (work) => {
    const offerId = await work.insert(Offer, { rule: 'office', summary: '', note: '', createdAt: work.now });
    await work.insertAll(OfferDay, [{ offerId, eventId, terms: event.terms }]);
    await work.insertAll(OfferRecipient, [
      { offerId, interpreterId: zoe, answer: 'accepted', answeredAt: work.now },
      { offerId, interpreterId: yolanda, answer: 'declined', answeredAt: work.now },
    ]);
  });
  expect(await listFor(eventId)).toEqual(
    [/^Núñez/, /^Zapata.*said they are free/, /^Abad/, /^Ruled out/, /^Peña.*declined/].map((line) =>
      expect.stringMatching(line),
    ),
  );
});

test('with the module off, the list is the plain one, travel is no obstacle and nothing is proposed', async () => {
  const plain = await new TestOffice().start({ config: { modules: { staffing: false } } });
  try {
    plain.ids = await seedSampleCourt(plain);
    const { event } = stageIn(plain);
    await event('10:00', { team: [plain.ids.ximena] });
    await event('11:00', { team: [plain.ids.yolanda], locationId: plain.ids.jail });
    expect(await listFor(await event('10:00'), plain)).toEqual([
      'Peña, Yolanda certified no conflict, 1 other event that day',
      'Núñez, Ximena staff booked: 10:00 am plea (Okafor)',
    ]);
    const day = await (await plain.signIn('staff')).get(`/admin/schedule/${MONDAY.replaceAll('-', '/')}`);
    expect(day.texts('.tally :is(.tag, a)')).toEqual(['1 needs an interpreter']);
  } finally {
    await plain.stop();
  }
});
