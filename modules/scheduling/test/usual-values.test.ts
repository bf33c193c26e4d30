import { addEvent, PLEA, useOffice } from '#test';
import { Schedule } from '#scheduling';

const office = useOffice();
let desk;
beforeEach(async () => (desk = await office.signIn('admin')));

const eventOf = async (id) => (await office.get(Schedule).byIds([id]))[0];
const typeId = async (name) =>
  (await office.select('SELECT id FROM event_types WHERE name = ?', [name]))[0].id;
const edit = (kind, id, fields) => desk.submit(`/admin/${kind}/edit/${id}`, fields);
async function save(kind, id, fields) {
  const answer = await edit(kind, id, fields);
  expect((answer.status === 409 ? await answer.press('Save anyway') : answer).status).toBe(303);
}
async function addConfirmed(fields = {}) {
  const id = await addEvent(desk, { interpreters: 'Peña', ...fields });
  await desk.post(`/admin/schedule/confirm/${id}`, { interpreter: office.ids.yolanda });
  return id;
}
const standingOf = async (id) => {
  const { place, team } = await eventOf(id);
  return [place?.name, team[0].status];
};

describe('a judge’s new courtroom', () => {
  test('moves the hearings that are to come, with a history, and no other', async () => {
    const past = await addConfirmed({ date: '5/1/23' });
    const begun = await addConfirmed({ date: '5/10/23', time: '11:30' });
    const named = await addConfirmed({ time: '2pm', location: '11A' });
    const elsewhere = await addConfirmed({ time: '4pm', location: 'County Jail' });
    const coming = await addConfirmed();
    const warned = await edit('judges', office.ids.okafor, { defaultLocationId: '9B' });
    expect(warned.warnings).toEqual([expect.stringMatching(/^This moves 2 coming events to 9B/)]);
    await warned.press('Save anyway');
    for (const id of [past, begun]) expect(await standingOf(id)).toEqual(['11A', 'confirmed']);
    for (const id of [coming, named]) expect(await standingOf(id)).toEqual(['9B', 'assigned']);
    expect(await standingOf(elsewhere)).toEqual(['County Jail', 'confirmed']);
    expect((await desk.get(`/admin/schedule/view/${coming}`)).text()).toMatch(
      /Moved with the judge.*11A.*9B/,
    );
  });

  test('stays out of a past event when that is edited, and reaches a coming one when it is restored', async () => {
    const [past, deleted] = [await addConfirmed({ date: '5/1/23' }), await addConfirmed()];
    await desk.post(`/admin/schedule/delete/${deleted}`);
    await save('judges', office.ids.okafor, { defaultLocationId: '9B' });
    await save('schedule', past, { comments: 'Ran late' });
    await desk.post(`/admin/schedule/restore/${deleted}`);
    expect([await standingOf(past), await standingOf(deleted)]).toEqual([
      ['11A', 'confirmed'],
      ['9B', 'assigned'],
    ]);
  });
});

test('a type’s new length, team and category leave its events as they are, and hold for new ones', async () => {
  const id = await addConfirmed();
  const { terms } = await eventOf(id);
  await save('event-types', await typeId('plea'), {
    usualMinutes: '3 h',
    teamSize: '2',
    category: 'out of court',
  });
  expect(await eventOf(id)).toMatchObject({ expectedMinutes: 60, teamSize: 1 });
  expect([(await eventOf(id)).terms, await standingOf(id)]).toEqual([terms, ['11A', 'confirmed']]);
  expect(await eventOf(await addEvent(desk, { time: '2pm' }))).toMatchObject({
    expectedMinutes: 180,
    teamSize: 2,
    place: undefined,
  });
});

describe('retiring', () => {
  test.each([
    ['judges', 'okafor'],
    ['locations', 'room11A'],
    ['locations', 'courthouse'],
  ])('one of the %s (%s) warns of its coming events', async (kind, name) => {
    await addEvent(desk);
    await addEvent(desk, { date: '5/1/23' });
    expect((await edit(kind, office.ids[name], { active: [] })).warnings).toEqual([
      expect.stringContaining('stays on 1 coming event, the first on Mon, May 15'),
    ]);
  });

  test.each(['room11A', 'courthouse'])(
    '%s takes the room off the menu, and a hearing that would land in it warns',
    async (name) => {
      await save('locations', office.ids[name], { active: [] });
      const answer = await desk.submit('/admin/schedule/add', PLEA);
      expect(answer.warnings).toEqual([
        expect.stringContaining('usual place, 11A, Main Courthouse, is inactive'),
      ]);
      expect(answer.text('select[name=location]')).not.toContain('11A');
    },
  );

  test('an interpreter leaves their coming events unfilled, and their past ones filled', async () => {
    const [past, coming] = [await addConfirmed({ date: '5/1/23' }), await addConfirmed()];
    await save('interpreters', office.ids.yolanda, { active: [] });
    expect([(await eventOf(past)).unfilledSlots, (await eventOf(coming)).unfilledSlots]).toEqual([0, 1]);
    expect((await desk.get('/admin/schedule/2023/05/15')).text(`#event-${coming} .needs`)).toContain(
      'Needs 1',
    );
    for (const page of ['/admin/schedule/2023/05/15', `/admin/schedule/view/${coming}`])
      expect((await desk.get(page)).texts('main .tag-danger')).toContain('Inactive');
    expect((await desk.get('/schedule/2023/05/15')).html).not.toContain('Peña');
  });
});

test.each([
  ['locations', 'room11A', { name: '11-A' }],
  ['locations', 'courthouse', { name: 'Old Courthouse' }],
  ['judges', 'okafor', { lastName: 'Okafor-Reyes' }],
])(
  'a new name among the %s (%s) raises the version of its coming events, which stay confirmed',
  async (kind, name, fields) => {
    const id = await addConfirmed();
    const { version } = await eventOf(id);
    await save(kind, office.ids[name], fields);
    expect(await eventOf(id)).toMatchObject({ version: version + 1, team: [{ status: 'confirmed' }] });
  },
);

test.each([[{ expectedLength: '6 h' }], [{ eventType: 'trial' }], [{ language: 'Russian' }]])(
  'after %j a hearing needs confirming again, and the office is asked to write',
  async (fields) => {
    const [id, past] = [await addConfirmed(), await addConfirmed({ date: '5/1/23' })];
    await save('schedule', past, fields);
    await save('schedule', id, fields);
    expect([await standingOf(id), await standingOf(past)]).toEqual([
      ['11A', 'assigned'],
      ['11A', 'confirmed'],
    ]);
    expect((await desk.get(`/admin/schedule/view/${id}`)).text('#messages')).toContain('Yolanda Peña');
  },
);
