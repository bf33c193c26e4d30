import { addEvent, seedSampleCourt, useOffice } from '#test';
import { namesOnFile, pathOfName } from './case-support';

let staff, events, path;
const office = useOffice({
  async seed(office) {
    const ids = await seedSampleCourt(office);
    staff = await office.signIn('staff');
    const events = [
      await addEvent(staff, { docket: '19cr1', defendants: 'Lopez, Juan' }),
      await addEvent(staff, { docket: '19cr2', defendants: 'Lopez, Juan' }),
      await addEvent(staff, { docket: '19cr3', defendants: 'Lopes, Juan' }),
    ];
    return { ...ids, events };
  },
});
beforeEach(async () => {
  events = [...office.ids.events];
  path = await pathOfName(office, 'Lopez, Juan');
});

const show = (id) => staff.get(`/admin/schedule/view/${id}`);
const everywhere = (name) => staff.submit(path, { name, scope: 'everywhere' });
const inFirstCase = (name) => staff.submit(`${path}?docket=19cr1`, { name });
const surnames = (names) => names.map((name) => name.replace(', Juan', '')).join(' ');
async function state() {
  const carried = [];
  for (const id of events) carried.push((await show(id)).facts.Defendants);
  const versions = (await office.select('SELECT version FROM events ORDER BY id'))
    .map(({ version }) => version)
    .join(' ');
  return { carried: surnames(carried), onFile: surnames(await namesOnFile(office)), versions };
}

test.each([
  // Where, the new surname, the answer if asked; then the status, the events' names, those on file, the events' versions.
  [everywhere, 'Lopez', '', 303, 'Lopez Lopez Lopes', 'Lopez Lopes', '1 1 1'],
  [everywhere, 'Luna', '', 303, 'Luna Luna Lopes', 'Luna Lopes', '2 2 1'],
  [inFirstCase, 'Luna', '', 303, 'Luna Lopez Lopes', 'Lopez Lopes Luna', '2 1 1'],
  [everywhere, 'López', '', 303, 'López López Lopes', 'López Lopes', '2 2 1'],
  [inFirstCase, 'López', '', 422, 'Lopez Lopez Lopes', 'Lopez Lopes', '1 1 1'],
  [everywhere, 'Lopes', '', 303, 'Lopes Lopes Lopes', 'Lopes', '2 2 1'],
  [inFirstCase, 'Lopes', '', 303, 'Lopes Lopez Lopes', 'Lopez Lopes', '2 1 1'],
  [everywhere, 'Lópes', '', 409, 'Lopez Lopez Lopes', 'Lopez Lopes', '1 1 1'],
  [inFirstCase, 'Lópes', '', 409, 'Lopez Lopez Lopes', 'Lopez Lopes', '1 1 1'],
  [everywhere, 'Lópes', 'Use', 303, 'Lopes Lopes Lopes', 'Lopes', '2 2 1'],
  [inFirstCase, 'Lópes', 'Use', 303, 'Lopes Lopez Lopes', 'Lopez Lopes', '2 1 1'],
  [everywhere, 'Lópes', 'Respell', 303, 'Lópes Lópes Lópes', 'Lópes', '2 2 2'],
  [inFirstCase, 'Lópes', 'Respell', 303, 'Lópes Lopez Lópes', 'Lopez Lópes', '2 1 2'],
  [everywhere, 'Lópes', 'Keep both', 303, 'Lópes Lópes Lopes', 'Lópes Lopes', '2 2 1'],
  [inFirstCase, 'Lópes', 'Keep both', 303, 'Lópes Lopez Lopes', 'Lopez Lopes Lópes', '2 1 1'],
])(
  'renaming Lopez %p to %s, answering “%s”',
  async (rename, surname, answer, status, carried, onFile, versions) => {
    const first = await rename(`${surname}, Juan`);
    const last = answer ? await first.press(answer) : first;
    expect({ status: last.status, ...(await state()) }).toEqual({ status, carried, onFile, versions });
  },
);

test.each([
  ['Lopes, Juan', ''],
  ['Lópes, Juan', 'Respell'],
])('an event with both names keeps one, %s, and has one entry for it', async (name, answer) => {
  const both = await addEvent(staff, {
    docket: '19cr1',
    date: '5/16/23',
    defendants: ['Abad, Eva', 'Lopes, Juan', 'Zea, Li', 'Lopez, Juan'],
  });
  const first = await everywhere(name);
  if (answer) await first.press(answer);
  const page = await show(both);
  expect(page.facts.Defendants).toBe(`Abad, Eva ${name} Zea, Li`);
  expect(page.texts('.history > li > p > strong')).toEqual(['Defendant renamed', 'Added']);
});

test('with several cases a choice is needed, and ticking all is the same as everywhere', async () => {
  const page = await staff.submit(path, { name: 'Lopes, Juan' });
  expect([page.status, Object.keys(page.errors)]).toEqual([422, ['scope']]);
  const contexts = page.root.querySelectorAll('[name=contexts]').map((box) => box.getAttribute('value'));
  const done = await (await page.submit({ contexts })).follow();
  expect(done.messages).toEqual(['Lopez, Juan is merged into Lopes, Juan, on 2 events.']);
  expect((await staff.get(path)).status).toBe(404);
});

test('a case that gained the name while the form was open is left alone', async () => {
  const opened = await staff.get(await pathOfName(office, 'Lopes, Juan'));
  events.push(await addEvent(staff, { docket: '19cr4', defendants: 'Lopes, Juan' }));
  await opened.submit({ name: 'Luna, Juan' });
  expect((await state()).carried).toBe('Lopez Lopez Luna Lopes');
});

test('deleted events and those without a number move too, and each judge’s stand apart', async () => {
  events.push(await addEvent(staff, { defendants: 'Lopez, Juan' }));
  events.push(await addEvent(staff, { defendants: 'Lopez, Juan', judge: 'Lindqvist' }));
  await staff.post(`/admin/schedule/delete/${events[3]}`);
  await staff.submit(path, { name: 'Luna, Juan', contexts: `/${office.ids.okafor}` });
  expect((await state()).carried).toBe('Lopez Lopez Lopes Luna Lopez');
});

test('an event form that was open does not bring the old spelling back', async () => {
  const opened = await staff.get(`/admin/schedule/edit/${events[0]}`);
  await everywhere('Luna, Juan');
  const conflict = await opened.submit({ comments: 'Headset' });
  expect([conflict.status, conflict.text('.notice')]).toEqual([
    409,
    expect.stringMatching(/was Lopez, Juan ?now Luna, Juan/),
  ]);
  await conflict.submit();
  expect((await show(events[0])).facts).toMatchObject({ Defendants: 'Luna, Juan', Comments: 'Headset' });
  expect(await namesOnFile(office)).toEqual(['Luna, Juan', 'Lopes, Juan']);
});

test('a rename shows on the day at once, and does not count as the event’s last change', async () => {
  await staff.get('/admin/schedule/2023/05/15');
  await everywhere('Luna, Juan');
  expect((await staff.get('/admin/schedule/2023/05/15')).text(`#event-${events[0]} .defendants`)).toBe(
    'Luna, Juan',
  );
  expect((await show(events[0])).text()).not.toContain('Last changed');
});

test('the second of two people to rename is told, and keeps what they typed', async () => {
  const opened = await staff.get(path);
  await everywhere('Luna, Juan');
  const conflict = await opened.submit({ name: 'Lara, Juan', scope: 'everywhere' });
  expect([conflict.status, conflict.text('.notice')]).toEqual([409, expect.stringContaining('Luna, Juan')]);
  await conflict.submit();
  expect((await state()).carried).toBe('Lara Lara Lopes');
});

test('an event links to the name with its own case ticked', async () => {
  const page = await staff.get((await show(events[1])).$('.facts a[href*=defendants]').getAttribute('href'));
  expect(page.values).toMatchObject({ scope: 'chosen', contexts: `19-cr-00002/${office.ids.okafor}` });
});
