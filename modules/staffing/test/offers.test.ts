import { Ban, Person } from '#core';
import { useOffice } from '#test';
import { MarkedDay } from '../src/availability/marked-day';
import { CROWD, reload, seedCrowdedCourt, useStaffingDesk } from './interpreters';

const office = useOffice({ seed: seedCrowdedCourt });
const desk = useStaffingDesk(office);
const ban = (name) =>
  office.write((work) =>
    work.insertAll(Ban, [{ interpreterId: office.ids[name], personId: office.ids.okaforPerson }]),
  );

test.each([1, 3])(
  'of ten who accept at once, exactly %i win, and the others are told kindly',
  async (places) => {
    const id = await desk.add({ teamSize: places });
    const { pages } = await desk.offer(id, CROWD);
    const answers = await Promise.all(CROWD.map((name) => pages[name].press('Accept')));
    const winners = CROWD.filter((_, index) => answers[index].status === 303);
    expect(winners).toHaveLength(places);
    expect(await desk.team(id)).toEqual(Object.fromEntries(winners.map((name) => [name, 'confirmed'])));
    expect(answers.filter(({ status }) => status === 409).map((page) => page.text('#closing'))).toEqual(
      Array(10 - places).fill(expect.stringMatching(/gone to another interpreter\. Thank you/)),
    );
    expect(await desk.headlines()).toEqual([
      ...CROWD.map((name) => `${name}: ${winners.includes(name) ? 'You are booked' : 'No longer open'}`),
      ...Array(places).fill('office: Offer accepted'),
    ]);

    expect((await pages[winners[0]].press('Accept')).status).toBe(303);
    expect(await desk.headlines()).toEqual([]);
  },
);

test('an offer and a booking are signed once', async () => {
  const { mails, pages } = await desk.offer(await desk.add(), ['ana']);
  await pages.ana.press('Accept');
  const theirs = [...mails, ...(await office.takeMail())].filter(({ to }) => to.startsWith('ana@'));
  expect(theirs.map(({ text }) => text.match(/Test District/g).length)).toEqual([1, 1]);
});

test('an offer names no defendant, comment or rival, and is nobody else’s to see', async () => {
  const id = await desk.add({ defendants: 'Roa, Luz', comments: 'Headset', adminComments: 'Office secret' });
  const { mails, pages } = await desk.offer(id, ['ana', 'bea'], { note: '<i>Early</i>' });
  const own = await desk.pageOf('ana');
  for (const html of [mails[0].html, pages.ana.html, own.html]) {
    expect(html).toContain('&lt;i&gt;Early');
    expect(html).not.toMatch(/Roa|Headset|Office secret|Bea/);
  }
  const stranger = await desk.pageOf('cruz');
  const path = pages.ana.path.replace(/^\/my\/\w+/, stranger.path);
  const answers = [
    await stranger.visitor.get(path),
    await stranger.visitor.post(path, {
      ...pages.ana.values,
      _csrf: await stranger.visitor.token(),
      answer: 'accept',
    }),
  ];
  expect([stranger.$('#offers'), ...answers.map(({ status }) => status)]).toEqual([null, 404, 404]);
});

test('the form rules out whoever can’t be asked, and sending checks again', async () => {
  const id = await desk.add();
  await desk.add({ judge: 'Lindqvist', interpreters: office.ids.ana });
  await ban('bea');
  await office.write((work) => work.updateWhere(Person, { id: office.ids.cruz }, { email: '' }));
  const form = await desk.staff.get(`/admin/schedule/offer/${id}`);
  expect(form.texts('#ruled-out li').sort()).toEqual([
    'Muestra, Ana: booked: 10:00 am plea (Lindqvist)',
    'Muestra, Bea: banned by Judge Okafor',
    'Muestra, Cruz: no e-mail address',
  ]);
  const send = (...names) =>
    form.submit({ interpreters: names.map((name) => office.ids[name]), note: 'Kept' });
  for (const names of [[], ['dora', 'bea'], ['boris']]) {
    const refused = await send(...names);
    expect([refused.status, Object.keys(refused.errors), refused.values.note]).toEqual([
      422,
      ['interpreters'],
      'Kept',
    ]);
  }
  expect([(await send('dora')).status, (await send('dora')).errors.interpreters]).toEqual([
    303,
    expect.stringContaining('already asked'),
  ]);
  await desk.act('edit', id, { time: '3pm' });
  expect([(await send('eva')).status, await office.count('offers')]).toEqual([409, 1]);
});

test('accepting checks for what has come up since, and keeps a ban secret', async () => {
  const id = await desk.add();
  const { pages } = await desk.offer(id, ['ana', 'bea', 'cruz', 'dora']);
  await desk.add({ time: '10:30', judge: 'Lindqvist', interpreters: office.ids.ana });
  await ban('bea');
  const away = { interpreterId: office.ids.cruz, date: '2023-05-15', morning: 'away', afternoon: null };
  await office.write((work) => work.insertAll(MarkedDay, [away]));
  const refusals = [];
  for (const name of ['ana', 'bea', 'cruz'])
    refusals.push((await pages[name].press('Accept')).text('#refusal'));
  expect(refusals).toEqual([
    expect.stringContaining('you already have an assignment at that time'),
    'We are sorry, but this can’t be accepted here. Please call the office.',
    expect.stringContaining('You are marked as away'),
  ]);
  expect([await desk.team(id), await office.count("offer_recipients WHERE answer <> 'none'")]).toEqual([
    {},
    0,
  ]);
});

test('of two offers for the same hour, one interpreter gets one', async () => {
  const ids = [await desk.add(), await desk.add({ judge: 'Lindqvist' })];
  const offers = [await desk.offer(ids[0], ['ana']), await desk.offer(ids[1], ['ana'])];
  const answers = await Promise.all(offers.map(({ pages }) => pages.ana.press('Accept')));
  expect([answers.map(({ status }) => status).sort(), await office.count('assignments')]).toEqual([
    [303, 409],
    1,
  ]);
});

test('where the office chooses, accepting books nobody, and the chosen one is asked to confirm', async () => {
  const id = await desk.add();
  const { path, pages } = await desk.offer(id, ['ana', 'bea', 'cruz', 'dora'], { rule: 'office' });
  for (const name of ['ana', 'bea', 'cruz']) await pages[name].press('Accept');
  expect([await desk.team(id), await desk.headlines()]).toEqual([{}, Array(3).fill('office: Please choose')]);
  const choices = await desk.staff.get(path);
  await (await reload(pages.cruz)).press('Decline after all');
  expect((await desk.staff.get('/admin')).text('#offers')).toContain('2 accepted: choose');
  expect((await choices.press('Choose: Cruz')).status).toBe(409);

  await desk.add({ judge: 'Lindqvist', interpreters: office.ids.ana });
  const warned = await choices.press('Choose: Ana');
  expect(warned.warnings).toEqual([expect.stringContaining('Ana Muestra is already booked')]);
  await warned.press('Assign anyway');
  expect(await desk.team(id)).toEqual({ ana: 'notified' });
  expect(await desk.headlines()).toEqual([
    'ana: You are booked',
    'bea: No longer open',
    'dora: No longer open',
  ]);
  expect((await choices.press('Choose: Bea')).status).toBe(409);
});

test('the office hears when the last one declines, who may still change their mind', async () => {
  const id = await desk.add();
  const { pages } = await desk.offer(id, ['ana', 'bea']);
  await pages.ana.press('Decline');
  expect(await desk.headlines()).toEqual([]);
  await pages.bea.press('Decline');
  await pages.bea.press('Decline');
  expect(await desk.headlines()).toEqual(['office: Nobody can take it']);
  for (const path of [
    '/admin',
    '/admin/offers',
    `/admin/schedule/view/${id}`,
    `/admin/schedule/assign/${id}`,
  ])
    expect((await desk.staff.get(path)).text()).toContain('Nobody left to answer');

  await (await reload(pages.bea)).press('Accept after all');
  expect([(await pages.bea.press('Decline')).status, await desk.team(id)]).toEqual([
    409,
    { bea: 'confirmed' },
  ]);
});
