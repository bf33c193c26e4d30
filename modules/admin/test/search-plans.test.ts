import { addDays } from '#core';
import { addEvent, useOffice } from '#test';
import { Assignment, CourtEvent, EventDefendant } from '../../scheduling/src/events/entities';
import { EventSearch } from '../../scheduling/src/search/event-search';
import { addName } from './case-support';

const office = useOffice();
const PAGE = 40;

/** Links on either side of each count at which a search changes its way, with long stretches that hold no hit. */
async function storeEvents() {
  const { ximena, yolanda } = office.ids;
  const first = await addEvent(await office.signIn('staff'));
  const names = {};
  for (const name of ['Paz, Ana', 'Paz, Eva', 'Roa, Luz', 'Roa, Sol', 'Uría, Noé'])
    names[name] = await addName(office, name);
  const samples = Array.from({ length: 4800 }, (_, index) => ({
    // Ids say nothing about dates. They are high, as in an office to which 2,400 rows are few.
    id: 300_000 + ((index * 7) % 4800),
    date: addDays('2019-01-01', Math.floor(index / 5)),
    isDeleted: index % 11 === 0 || (index > 4200 && index < 4790),
    names: [
      ...(index % 5 ? ['Paz, Ana', 'Paz, Eva'] : []),
      ...(index % 4 ? [] : ['Roa, Luz', 'Roa, Sol']),
      ...(index % 30 ? [] : ['Uría, Noé']),
    ],
    team: [...(index % 7 ? [ximena] : []), ...(index % 3 ? [] : [yolanda])],
  }));
  await office.write(async (work) => {
    const model = await work.manager.findOneBy(CourtEvent, { id: first });
    const linked = (rowsOf) =>
      samples.flatMap((one) => rowsOf(one).map((row) => ({ eventId: one.id, eventDate: one.date, ...row })));
    await work.deleteWhere(CourtEvent, { id: first });
    await work.insertAll(
      CourtEvent,
      samples.map(({ id, date, isDeleted }) => ({
        ...model,
        id,
        date,
        deletedAt: isDeleted ? office.now : null,
      })),
    );
    await work.insertAll(
      EventDefendant,
      linked((one) => one.names.map((name, position) => ({ defendantId: names[name], position }))),
    );
    const assignment = { status: 'assigned', interpreterClass: 'staff', assignedAt: office.now };
    await work.insertAll(
      Assignment,
      linked(({ team }) => team.map((interpreterId) => ({ ...assignment, interpreterId }))),
    );
  });
  return samples;
}

function idsMatching(samples, { defendant, interpreter, class: interpreterClass, from, to, order }) {
  return samples
    .filter(({ isDeleted, date }) => !isDeleted && date >= (from ?? date) && date <= (to ?? date))
    .filter(({ names }) => !defendant || names.some((name) => name.startsWith(defendant.surnames)))
    .filter(({ team }) => (interpreter ? team.includes(interpreter) : !interpreterClass || team.length > 0))
    .sort((a, b) => (order === 'asc' ? 1 : -1) * a.date.localeCompare(b.date) || a.id - b.id)
    .map(({ id }) => id);
}

test('whichever end a search starts from, it finds what a plain filter does', async () => {
  const samples = await storeEvents();
  const { ximena, yolanda, okafor } = office.ids;
  const [common, rarer, rare] = ['Paz', 'Roa', 'Uría'].map((surnames) => ({ surnames, givenNames: '' }));
  const links = [
    ...[common, rarer, rare].map((defendant) => ({ defendant })),
    ...[ximena, yolanda].map((interpreter) => ({ interpreter })),
    { class: 'staff' },
    { defendant: common, interpreter: ximena },
    { defendant: rarer, interpreter: yolanda, class: 'staff' },
    { interpreter: ximena, judge: okafor },
  ];
  const periods = [
    {},
    { order: 'asc', from: '2019-03-01' },
    { from: '2019-02-01', to: '2021-07-01' },
    { from: '2020-02-01', to: '2020-12-31' },
  ];

  for (const criteria of links.flatMap((link) => periods.map((period) => ({ ...link, ...period })))) {
    const expected = idsMatching(samples, criteria);
    const hits = await office.get(EventSearch).find(criteria);
    for (const skip of [0, PAGE]) {
      const limit = skip + PAGE + 1;
      const count = await hits.count(limit);
      const ids = (await hits.slice({ skip, take: PAGE })).map(({ id }) => id);
      expect([limit, expected.length]).toContain(count);
      expect({ criteria, ids }).toEqual({ criteria, ids: expected.slice(skip, skip + PAGE) });
    }
    expect({ criteria, count: await hits.count(undefined) }).toEqual({ criteria, count: expected.length });
  }
});

test('names and interpreters move with their event to another day, and can be stored under no other', async () => {
  const staff = await office.signIn('staff');
  const id = await addEvent(staff, { defendants: ['Roa, Luz'], interpreters: 'Núñez' });
  await staff.submit(`/admin/schedule/edit/${id}`, { date: '6/12/2023' });

  const row = (await staff.get('/admin/schedule/2023/06/12')).text(`#event-${id}`);
  expect(row).toMatch(/Roa, Luz.*Ximena Núñez/s);
  for (const link of ['defendant=roa', `interpreter=${office.ids.ximena}`])
    expect((await staff.get(`/admin/search?${link}&from=6/1/2023`)).text('#found')).toBe('1 event');

  const misdated = {
    eventId: id,
    eventDate: '2023-05-15',
    defendantId: await addName(office, 'Paz, Ana'),
    position: 1,
  };
  await expect(office.write((work) => work.insertAll(EventDefendant, [misdated]))).rejects.toThrow(
    /foreign key/i,
  );
});
