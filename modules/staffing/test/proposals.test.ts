import { Person } from '#core';
import { useOffice } from '#test';
import { CourtEvent } from '../../scheduling/src/events/entities';
import { Schedule } from '../../scheduling/src/events/schedule';
import { choiceValue } from '../src/proposals/choices';
import { MONDAY, stageIn } from './planning-support';

const office = useOffice({ config: { proposals: { timeLimitSeconds: 60, usualSeconds: 60 } } });
const stage = stageIn(office);
const [DAY, PROPOSAL] = ['/admin/schedule/2023/05/15', `/admin/proposals/${MONDAY}`];

let staff;
beforeEach(async () => void (staff = await office.signIn('staff')));

const assigned = async () =>
  (await office.get(Schedule).between(MONDAY, MONDAY)).map(({ team }) =>
    team.map(({ interpreter, status }) => `${interpreter.firstName} ${status}`).join(', '),
  );

/** The tick box of a line, as the page would have it now. */
const tick = async (eventId, interpreterId) =>
  choiceValue((await office.get(Schedule).byIds([eventId]))[0], interpreterId);

test('one click from the schedule proposes the day and says why, and accepting fills it', async () => {
  const { yolanda, boris, lindqvist, lindqvistPerson } = office.ids;
  await stage.ban(yolanda, lindqvistPerson);
  await stage.event('10:00', { date: '2023-05-08', serial: 7, team: [yolanda] });
  await stage.event('09:00', { language: 'Russian', team: [boris] });
  // First come, first served would give this one to Ximena, and leave nobody for the next.
  const first = await stage.event('10:00', { serial: 7 });
  await stage.event('10:30', { judgeId: lindqvist, serial: 8 });
  await stage.event('14:00', { serial: 8 });

  const page = await staff.get((await staff.get(DAY)).$('#propose').getAttribute('href'));
  expect(page.text('#summary')).toContain('Fills 3 of 3 unfilled slots with 1 extra contractor.');
  expect(page.text('#standing')).toBe('No plan fills more places, or as many with fewer contractors.');
  const colleague = 'stays with the case that day · no conflict · worked 0 of 30 days · proposed for 1 more';
  expect(page.texts('.proposed')).toEqual([
    'Yolanda Peña certified knows the case (1 event) · no conflict · would be called in · worked 1 of 30 days',
    `Ximena Núñez staff ${colleague}`,
    `Ximena Núñez staff ${colleague}`,
  ]);
  expect(page.texts('#call-ins li')).toEqual(['Yolanda Peña 1 event at 10:00 am']);
  expect(await assigned()).toEqual(['Boris confirmed', '', '', '']);

  const day = await (await page.submit()).follow();
  expect([day.path, day.messages]).toEqual([DAY, ['3 places are filled. Nobody has been told yet.']]);
  expect(day.$('#propose')).toBeNull();
  const filled = ['Boris confirmed', 'Yolanda assigned', 'Ximena assigned', 'Ximena assigned'];
  expect(await assigned()).toEqual(filled);
  expect((await staff.get(`/admin/schedule/view/${first}`)).text('.history')).toContain(
    'Assigned from a proposal',
  );

  expect((await page.submit()).status).toBe(303);
  expect(await assigned()).toEqual(filled);
  expect((await staff.get(PROPOSAL)).text('.empty')).toContain('No event that is still to come');
});

test('each place that stays open says why, and only what is ticked is saved', async () => {
  const { yolanda, boris, jail } = office.ids;
  await stage.mark(yolanda, 'away');
  await stage.event(null);
  await stage.event('09:00', { language: 'French' });
  await stage.event('09:30', { language: 'Russian', teamSize: 2, team: [boris] });
  await stage.event('10:00');
  await stage.event('11:00', { locationId: jail });
  await stage.event('12:00');
  await stage.event('15:00', { cancelled: true });

  const page = await staff.get(PROPOSAL);
  expect(page.text('#summary')).toContain('Fills 2 of 6 unfilled slots with no extra contractor.');
  expect(page.texts('#still-open p')).toEqual([
    'Needs 1 It has no time, so nobody can be checked for a conflict.',
    'Needs 1 There is no active French interpreter.',
    'Needs 1 There is no other active Russian interpreter.',
    'Needs 1 No active Spanish interpreter can take it.',
  ]);
  expect(page.texts('#still-open details li')).toEqual([
    'Ximena Núñez: proposed for the 10:00 am plea (Okafor), with no time to travel; proposed for the 12:00 pm plea (Okafor), with no time to travel',
    'Yolanda Peña: away',
  ]);
  await page.submit({ accept: page.values.accept[1] });
  expect(await assigned()).toEqual(['', '', 'Boris confirmed', '', '', 'Ximena assigned', '']);
});

test('saving checks everything again, names what no longer holds, and saves the rest', async () => {
  const { ximena, yolanda, boris, jail, lindqvist, lindqvistPerson } = office.ids;
  const leaver = await stage.interpreter('Lena Leaver');
  const set = (id, values) => office.write((work) => work.updateWhere(CourtEvent, { id }, values));
  const accept = [];
  const propose = async (time, interpreterId, details) => {
    const id = await stage.event(time, { expectedMinutes: 30, ...details });
    accept.push(await tick(id, interpreterId));
    return id;
  };

  await set(await propose('07:00', ximena), { deletedAt: office.now });
  await set(await propose('07:30', ximena), { cancellationReasonId: 1 });
  await set(await propose('08:00', ximena), { time: '08:05' });
  await propose('09:00', ximena, { team: [yolanda] });
  await propose('09:30', boris);
  await propose('10:00', yolanda, { judgeId: lindqvist });
  await propose('10:30', leaver);
  await propose('11:00', ximena, { expectedMinutes: 45 });
  await propose('11:30', ximena);
  await propose('11:50', ximena, { locationId: jail });
  await propose('14:00', yolanda);
  await propose('09:00', ximena, { date: '2023-05-10' });
  await stage.ban(yolanda, lindqvistPerson);
  await stage.mark(yolanda, null, 'away');
  await office.write((work) => work.updateWhere(Person, { id: leaver }, { active: false }));

  const answer = await staff.post(PROPOSAL, { accept });
  expect([answer.status, answer.text('h1 + p')]).toEqual([409, expect.stringContaining('1 place is filled')]);
  expect(answer.warnings[0]).toBe(
    'Ximena Núñez was not assigned to the 7:00 am plea (Okafor). It has been deleted.',
  );
  expect(answer.warnings).toEqual(
    [
      'deleted',
      'cancelled',
      'has changed',
      'has been filled',
      'not listed for Spanish',
      'banned by Judge Lindqvist',
      'inactive',
      'already booked',
      'between buildings',
      'away in the afternoon',
      'It is over',
    ].map((words) => expect.stringContaining(words)),
  );
  expect((await assigned()).filter(Boolean)).toEqual(['Yolanda confirmed', 'Ximena assigned']);
});

test('two desks that accept different people for one place at once fill it once', async () => {
  const id = await stage.event('10:00');
  const manager = await office.signIn('manager');
  const [mine, theirs] = [await tick(id, office.ids.ximena), await tick(id, office.ids.yolanda)];
  const answers = await Promise.all([
    staff.post(PROPOSAL, { accept: mine }),
    manager.post(PROPOSAL, { accept: theirs }),
  ]);
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 409]);
  expect(await office.count('assignments')).toBe(1);
});

test('what is over is left alone', async () => {
  await stage.event('10:00', { date: '2023-05-09' });
  await stage.event('11:00', { date: '2023-05-10' });
  await stage.event('11:30', { date: '2023-05-10' });
  expect((await staff.get('/admin/schedule/2023/05/09')).$('#propose')).toBeNull();
  expect((await staff.get('/admin/proposals/2023-05-09')).text('.empty')).toContain('This day is over');
  expect((await staff.get('/admin/proposals/2023-05-10')).texts('#proposal td a')).toEqual(['11:30 am plea']);
});

test('a form with nothing ticked, or with a line that makes no sense, saves nothing', async () => {
  const good = await tick(await stage.event('10:00'), office.ids.ximena);
  const answerTo = async (accept) => {
    const { location } = await staff.post(PROPOSAL, { accept });
    return [location, ...(await staff.get(DAY)).messages];
  };
  for (const bad of ['x', `999999 ${office.ids.ximena} x`, good.replace(/ \d+ /, ' 999999 ')])
    expect(await answerTo([good, bad])).toEqual([PROPOSAL, expect.stringContaining('out of date')]);
  expect(await answerTo([])).toEqual([PROPOSAL, expect.stringContaining('Nothing was ticked')]);
  expect(await assigned()).toEqual(['']);
  expect((await staff.get('/admin/proposals/2023-02-30')).status).toBe(404);
});
