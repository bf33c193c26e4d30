import { OutgoingMail } from '#core';
import { useOffice } from '#test';
import { reload, seedCrowdedCourt, useStaffingDesk } from './interpreters';

const office = useOffice({ seed: seedCrowdedCourt });
const desk = useStaffingDesk(office);
const listed = async (query = '') => (await desk.staff.get(`/admin/offers${query}`)).texts('tbody .tag');

describe('an offer lapses, and those who are waiting are told,', () => {
  test.each([
    ['filled', (id) => desk.act('assign', id, { interpreter: office.ids.ximena }), 'gone to another'],
    ['moved', (id) => desk.act('edit', id, { time: '3pm' }), 'has changed'],
    ['given another room', (id) => desk.act('edit', id, { location: office.ids.room9B }), 'has changed'],
    ['given another language', (id) => desk.act('edit', id, { language: 'Russian' }), 'has changed'],
    ['cancelled', (id) => desk.act('cancel', id, { cancellationReason: 'defendant' }), 'cancelled'],
    ['deleted', (id) => desk.act('delete', id), 'cancelled'],
    ['withdrawn', async (_, path) => (await desk.staff.get(path)).press('Withdraw'), 'withdrawn'],
  ])('when it is %s', async (_, change, words) => {
    const id = await desk.add();
    const { path, pages } = await desk.offer(id, ['ana', 'bea']);
    await pages.bea.press('Decline');
    await change(id, path);
    expect(await office.takeMail()).toMatchObject([
      {
        to: 'ana@court.example',
        subject: 'No longer open: Spanish plea on Mon, May 15, 2023 at 10:00 am',
        text: expect.stringContaining(words),
      },
    ]);
    const late = await pages.ana.press('Accept');
    expect([late.status, late.text('#closing')]).toEqual([409, expect.stringContaining(words)]);
    expect([(await desk.team(id)).ana, await listed(), (await listed('?state=ended')).length]).toEqual([
      undefined,
      [],
      1,
    ]);
  });
});

test('an offer outlives a new comment, but doesn’t come back when a move is undone', async () => {
  const id = await desk.add();
  const { pages } = await desk.offer(id, ['ana']);
  await desk.act('edit', id, { comments: 'Headset' });
  expect(await listed()).toEqual(['Open']);
  await desk.act('edit', id, { time: '3pm' });
  await desk.act('edit', id, { time: '10' });
  expect([(await pages.ana.press('Accept')).status, await desk.headlines()]).toEqual([
    409,
    ['ana: No longer open'],
  ]);
});

test('somebody who is assigned by hand is not told that it went to another', async () => {
  const id = await desk.add();
  const { pages } = await desk.offer(id, ['ana', 'bea']);
  await desk.act('assign', id, { interpreter: office.ids.ana });
  expect(await desk.headlines()).toEqual(['bea: No longer open']);
  expect((await reload(pages.ana)).text('#closing')).toContain('You are assigned to this');
});

test('an offer also lapses when its time comes, or its judge changes courtrooms', async () => {
  const soon = await desk.offer(await desk.add({ date: '5/10/23', time: '12:30', judge: 'Lindqvist' }), [
    'ana',
  ]);
  const moved = await desk.offer(await desk.add(), ['bea']);
  office.passMinutes(30);
  const judge = await (await office.signIn('admin')).get(`/admin/judges/edit/${office.ids.okafor}`);
  await (await judge.submit({ defaultLocationId: '9B' })).press('Save anyway');
  const answers = [await soon.pages.ana.press('Accept'), await moved.pages.bea.press('Accept')];
  expect([answers.map(({ status }) => status), await office.count('assignments')]).toEqual([[409, 409], 0]);

  office.passMinutes(18 * 60);
  await office.runJobs();
  expect(await desk.headlines()).toEqual(['bea: No longer open']);
  expect(await office.select('SELECT ending FROM offers ORDER BY id')).toEqual([
    { ending: 'expired' },
    { ending: 'changed' },
  ]);
});

test('an offer whose mail was refused waits for nobody, and can be sent to them again', async () => {
  const id = await desk.add();
  const { path } = await desk.offer(id, ['ana']);
  await office.write((work) => work.updateWhere(OutgoingMail, { status: 'sent' }, { status: 'refused' }));
  expect((await desk.staff.get(path)).text('#answers li')).toBe('Ana Muestra mail not delivered');
  expect(await listed()).toEqual(['Nobody left to answer']);
  expect((await desk.offer(id, ['ana'])).mails).toHaveLength(1);
});

describe('a trial', () => {
  const TRIAL = { eventType: 'trial', docket: '19cr5', time: '9:30' };
  let days;
  beforeEach(async () => {
    days = [];
    for (const date of ['5/15/23', '5/16/23', '5/17/23']) days.push(await desk.add({ ...TRIAL, date }));
  });
  const teams = () =>
    Promise.all(
      days.map(async (id) =>
        Object.keys(await desk.team(id))
          .sort()
          .join(),
      ),
    );

  test('is offered whole from any of its days, and goes to the first two', async () => {
    await desk.add({ ...TRIAL, date: '5/18/23', docket: '21cr9' });
    const { mails, pages } = await desk.offer(days[1], ['ana', 'bea', 'cruz']);
    expect(mails[0].subject).toBe('Offer: Spanish trial, 3 days from Mon, May 15, 2023');
    for (const name of ['ana', 'bea', 'cruz']) await pages[name].press('Accept all days');
    expect(await teams()).toEqual(['ana,bea', 'ana,bea', 'ana,bea']);
    const theirs = (await office.takeMail()).filter(({ to }) => /^(ana|cruz)@/.test(to));
    expect(
      theirs.map(({ subject, links, attachments }) => [
        subject.split(':')[0],
        links.length,
        attachments.length,
      ]),
    ).toEqual([
      ['You are booked', 1, 3],
      ['No longer open', 0, 0],
    ]);
  });

  test('tells somebody who has one of its days that the others are gone, and that theirs stands', async () => {
    await desk.act('edit', days[0], { interpreters: office.ids.ana });
    const { pages } = await desk.offer(days[1], ['ana', 'bea', 'cruz']);
    await pages.bea.press('Accept');
    await (await pages.cruz.press('Accept')).press('Accept');
    expect(await teams()).toEqual(['ana,bea', 'bea,cruz', 'bea,cruz']);
    const told = /gone to another interpreter\.\s+We\s+still\s+expect\s+you/;
    expect((await office.takeMail()).find(({ to }) => to.startsWith('ana@')).text).toMatch(told);
    expect((await pages.ana.press('Accept')).text()).toMatch(told);
  });

  test('can be offered for one day', async () => {
    await (await desk.offer(days[1], ['ana'], {}, '?days=one')).pages.ana.press('Accept');
    expect(await teams()).toEqual(['', 'ana', '']);
  });

  test('is not given in part to somebody with a conflict on one day', async () => {
    const { pages } = await desk.offer(days[0], ['ana']);
    await desk.add({ date: '5/17/23', judge: 'Lindqvist', interpreters: office.ids.ana });
    expect((await pages.ana.press('Accept')).text('#refusal')).toContain('Wed, May 17');
    expect(await teams()).toEqual(['', '', '']);
  });

  test('stays on offer when one day lapses, once the interpreter has seen which are left', async () => {
    const { pages } = await desk.offer(days[0], ['ana']);
    await desk.act('cancel', days[2], { cancellationReason: 'defendant' });
    const again = await pages.ana.press('Accept');
    expect([again.status, again.texts('.work li').length, await teams()]).toEqual([409, 2, ['', '', '']]);
    await again.press('Accept');
    expect(await teams()).toEqual(['ana', 'ana', '']);
  });
});
