import { officeSettings, Settings, SYSTEM } from '#core';
import { useOffice } from '#test';
import { follow, OFFICE, reload, useStaffingDesk } from './interpreters';

const office = useOffice();
const desk = useStaffingDesk(office);
const declineForm = async () => follow(await desk.pageOf('yolanda'), 'a[href$=decline]');
const alerts = async (path = '/admin') => (await desk.staff.get(path)).text('#declines');

test('a decline after confirming opens the place, and alerts the office until it is filled', async () => {
  const id = await desk.add({ interpreters: 'Peña' });
  await (await desk.pageOf('yolanda')).press('Confirm');
  const page = await (await (await declineForm()).press('Decline', { reason: 'I have <b>flu</b>' })).follow();
  expect([page.text('#assignments .empty'), await desk.team(id)]).toEqual([
    'You have no coming assignments.',
    {},
  ]);

  const [alert, receipt] = await office.takeMail();
  expect(alert).toMatchObject({
    to: OFFICE,
    subject: 'Declined after confirming: Yolanda Peña, Spanish plea on Mon, May 15, 2023 at 10:00 am',
    links: [`/admin/schedule/view/${id}`],
  });
  expect([alert.html.includes('&lt;b&gt;flu'), receipt.to]).toEqual([true, 'yolanda@court.example']);
  expect(await alerts()).toMatch(/Yolanda Peña had confirmed.*I have <b>flu<\/b>/);
  expect([await alerts('/admin/schedule/2023/05/15'), await alerts('/admin/schedule/2023/05/16')]).toEqual([
    expect.stringContaining('had confirmed, but has declined'),
    undefined,
  ]);
  expect((await desk.staff.get('/admin')).$('#untold')).toBeNull();

  await desk.act('assign', id, { interpreter: office.ids.ximena });
  expect([await alerts(), await alerts(`/admin/schedule/view/${id}`)]).toEqual([
    undefined,
    expect.stringContaining('flu'),
  ]);
});

test('assigning somebody who declined is a warning, until the event moves', async () => {
  const id = await desk.add({ interpreters: 'Peña' });
  await (await declineForm()).press('Decline');
  expect(await desk.headlines()).toEqual(['office: Declined', 'yolanda: You have declined']);
  const assign = () => desk.staff.post(`/admin/schedule/assign/${id}`, { interpreter: office.ids.yolanda });
  expect((await assign()).warnings).toEqual(['Yolanda Peña has declined this event.']);

  await (await desk.staff.get('/admin')).press('Dismiss the alert');
  expect(await alerts()).toBeUndefined();
  await desk.act('edit', id, { time: '3pm' });
  expect((await assign()).status).toBe(303);
});

test('several days of a trial are declined at once, and an office without a mailbox still hears', async () => {
  await office.get(Settings).save(SYSTEM, officeSettings, { officeEmail: '' });
  const ids = [];
  for (const date of ['5/15/23', '5/16/23', '5/17/23'])
    ids.push(await desk.add({ date, eventType: 'trial', docket: '19cr5', interpreters: 'Peña' }));
  const form = await declineForm();
  const seen = form.root.querySelectorAll('[name=seen]').map((box) => box.getAttribute('value'));
  const refused = await form.press('Decline', { seen: [], reason: 'Kept' });
  expect([refused.status, refused.errors, refused.values.reason]).toEqual([
    422,
    { seen: 'Tick the days that you can’t do' },
    'Kept',
  ]);

  await form.press('Decline', { seen: seen.slice(1) });
  expect(await Promise.all(ids.map(desk.team))).toEqual([{ yolanda: 'assigned' }, {}, {}]);
  expect(await desk.headlines()).toEqual(['sam: Declined', 'yolanda: You have declined']);
});

test('what has begun can’t be declined, and what is cancelled says so', async () => {
  const id = await desk.add({ date: '5/10/23', time: '1pm', interpreters: 'Peña' });
  const form = await declineForm();
  office.passMinutes(60);
  const answer = await form.press('Decline');
  expect([answer.status, await desk.team(id)]).toEqual([409, { yolanda: 'assigned' }]);
  expect(answer.text()).toContain('please call the office now');

  await desk.act('cancel', id, { cancellationReason: 'defendant' });
  const page = await desk.pageOf('yolanda');
  expect(page.text('.work')).toContain('you are not needed');
  await page.press('I have seen this');
  expect([(await reload(page)).$('.work button'), await desk.team(id)]).toEqual([
    null,
    { yolanda: 'confirmed' },
  ]);
});
