import { useOffice } from '#test';
import { reload, seedCrowdedCourt, useStaffingDesk } from './interpreters';

const office = useOffice({ seed: seedCrowdedCourt });
const desk = useStaffingDesk(office);

test.each(['delete', 'unassign'])(
  'after %s, the interpreter’s page shows the assignment as cancelled',
  async (action) => {
    const id = await desk.add({ interpreters: 'Peña', comments: 'Headset' });
    await desk.act(action, id, { interpreter: office.ids.yolanda });
    const page = await desk.pageOf('yolanda');
    expect(page.text(`#assignment-${id}`)).toMatch(/May 15, 10:00 am.*Cancelled.*not needed/);
    expect([page.$(`#assignment-${id} button`), page.html.includes('Headset')]).toEqual([null, false]);
  },
);

test('a type’s new usual length ends no offer', async () => {
  const { pages } = await desk.offer(await desk.add(), ['ana']);
  const [{ id }] = await office.select("SELECT id FROM event_types WHERE name = 'plea'");
  await (await office.signIn('admin')).submit(`/admin/event-types/edit/${id}`, { usualMinutes: '2 h' });
  expect([await desk.headlines(), (await pages.ana.press('Accept')).status]).toEqual([[], 303]);
});

test('an offer stops saying "Filled" when its winner is off the event again', async () => {
  const id = await desk.add();
  const { path, pages } = await desk.offer(id, ['ana', 'bea']);
  await pages.ana.press('Accept');
  const states = async () => [
    (await desk.staff.get(path)).text('#days .tag'),
    (await desk.staff.get(`/admin/schedule/view/${id}`)).texts('#offers li > .tag')[0],
  ];
  expect(await states()).toEqual(['Filled', 'Filled']);
  await desk.act('unassign', id, { interpreter: office.ids.ana });
  expect(await states()).toEqual(['Ended: unfilled again', 'Ended: unfilled again']);
  expect((await desk.staff.get(`/admin/schedule/view/${id}`)).text('#offers')).toContain(
    '1 no longer assigned',
  );
  expect((await reload(pages.bea)).text('#closing')).toContain('may be free again');
});

test('the office is told of the days that a contractor got, not those first offered', async () => {
  const days = [];
  for (const date of ['5/15/23', '5/16/23', '5/17/23'])
    days.push(await desk.add({ eventType: 'trial', docket: '19cr5', date }));
  const { pages } = await desk.offer(days[0], ['ana']);
  await desk.act('cancel', days[2], { cancellationReason: 'other' });
  await (await reload(pages.ana)).press('Accept');
  const subjects = (await office.takeMail()).map(({ subject }) => subject);
  expect(subjects).toContain('Offer accepted: Spanish trial, 2 days from Mon, May 15, 2023');
});

test('a proposal shows an open offer, and says who was emailed when it ends it', async () => {
  await desk.offer(await desk.add(), ['ana']);
  const review = await desk.staff.get('/admin/proposals/2023-05-15');
  expect(review.text('#proposal')).toContain('On offer Filling it ends the offer');
  const { messages } = await (await review.submit()).follow();
  expect(messages).toEqual([
    expect.stringContaining('This ended 1 offer, and whoever was still waiting has been emailed'),
  ]);
  expect(await desk.headlines()).toEqual(['ana: No longer open']);
});
