import { Person } from '#core';
import { useOffice } from '#test';
import { useStaffingDesk } from './interpreters';

const office = useOffice();
const desk = useStaffingDesk(office);

/** On the court's clock, in May 2023. */
async function runJobsAt(day, time) {
  office.now = new Date(`2023-05-${day}T${time}-04:00`);
  await office.runJobs();
}

const reminded = async () =>
  (await desk.headlines()).filter((line) => /: (Reminder|Please confirm)$/.test(line));

test('each interpreter gets one reminder with all of tomorrow’s work, and confirms by its link', async () => {
  const tomorrow = (fields) => desk.add({ date: '5/11/23', interpreters: 'Peña', ...fields });
  const first = await tomorrow({ adminComments: 'Office secret' });
  await tomorrow({ time: '3pm' });
  await desk.act('cancel', await tomorrow({ time: '4:15pm' }), { cancellationReason: 'defendant' });
  await tomorrow({ date: '5/12/23', time: '11:15' });
  await runJobsAt(10, '12:59');
  expect(await office.takeMail()).toEqual([]);

  await runJobsAt(10, '13:00');
  await runJobsAt(10, '18:00');
  const mails = await office.takeMail();
  expect(mails.map(({ subject }) => subject)).toEqual(['Please confirm: 2 assignments on Thu, May 11']);
  expect(mails[0].text).toMatch(/10:00 am.*3:00 pm/s);
  expect(mails[0].text).not.toMatch(/4:15|11:15|secret/);
  await (await office.visitor().get(mails[0].links[0])).press('Confirm');
  expect(await desk.team(first)).toEqual({ yolanda: 'confirmed' });
});

test('the evening’s run is for what was assigned or moved since', async () => {
  const moved = await desk.add({ date: '5/11/23', interpreters: 'Peña' });
  await desk.add({ date: '5/11/23', language: 'Russian', interpreters: 'Volkov' });
  await runJobsAt(10, '13:00');
  expect(await reminded()).toEqual(['boris: Please confirm', 'yolanda: Please confirm']);
  await desk.act('edit', moved, { time: '11' });
  await desk.add({ date: '5/11/23', time: '3pm', interpreters: 'Núñez' });
  await runJobsAt(10, '18:00');
  expect(await reminded()).toEqual(['ximena: Please confirm', 'yolanda: Please confirm']);
});

test.each([
  ['taken off', { interpreters: [] }, 'Write the cancellation'],
  ['moved', { date: '5/18/23' }, 'Write the update'],
])(
  'somebody who has had only the reminder, and is then %s, is shown as not told',
  async (_, change, owed) => {
    const id = await desk.add({ date: '5/11/23', interpreters: 'Peña' });
    await runJobsAt(10, '13:00');
    const untold = async () => (await (await office.signIn('staff')).get('/admin')).text('#untold');
    expect(await untold()).toBeUndefined();
    await desk.act('edit', id, change);
    expect(await untold()).toMatch(new RegExp(`Yolanda Peña.*${owed}`));
  },
);

test('the Friday before a holiday reminds of Saturday and Tuesday, once', async () => {
  await desk.add({ date: '5/27/23', interpreters: 'Núñez' });
  await desk.add({ date: '5/30/23', interpreters: 'Peña' });
  await desk.add({ date: '5/31/23', language: 'Russian', interpreters: 'Volkov' });
  await runJobsAt(26, '13:00');
  expect(await reminded()).toEqual(['ximena: Please confirm', 'yolanda: Please confirm']);
  await runJobsAt(29, '13:00');
  expect(await reminded()).toEqual([]);
});

test('a server that was down reminds in the morning of what is still to come that day', async () => {
  await desk.add({ date: '5/11/23', time: '8am', interpreters: 'Núñez' });
  await desk.add({ date: '5/11/23', time: '2pm', interpreters: 'Peña' });
  await desk.add({ date: '5/12/23', language: 'Russian', interpreters: 'Volkov' });
  await runJobsAt(11, '08:30');
  expect(await reminded()).toEqual(['yolanda: Please confirm']);
});

test.each([
  [{}, ['ximena: Please confirm', 'yolanda: Reminder']],
  [{ reminded: 'unconfirmed' }, ['ximena: Please confirm']],
  [{ remindsStaff: [] }, ['yolanda: Reminder']],
  [{ reminded: 'none' }, []],
])('with the settings %j it sends %j', async (settings, expected) => {
  await (await office.signIn('admin')).submit('/admin/configuration/staffing', settings);
  const id = await desk.add({ date: '5/11/23', interpreters: ['Núñez', 'Peña'] });
  await desk.act('confirm', id, { interpreter: office.ids.yolanda });
  await runJobsAt(10, '13:00');
  expect(await reminded()).toEqual(expected);
});

test('the next court day’s unconfirmed assignments are listed with phones, exported and ticked off', async () => {
  await office.write((work) =>
    work.updateWhere(Person, { id: office.ids.yolanda }, { mobilePhone: '(212) 555-0142' }),
  );
  const id = await desk.add({ interpreters: ['Núñez', 'Peña'] });
  await desk.act('confirm', id, { interpreter: office.ids.ximena });
  await desk.act('cancel', await desk.add({ time: '3pm', interpreters: 'Peña' }), {
    cancellationReason: 'defendant',
  });
  expect((await desk.staff.get('/admin/unconfirmed')).$('.empty')).not.toBeNull();
  expect((await desk.staff.get('/admin/unconfirmed?date=5/15/23')).texts('tbody tr')).toHaveLength(1);
  for (const path of ['unconfirmed', 'unconfirmed.csv'])
    expect((await desk.staff.get(`/admin/${path}?date=x`)).status).toBe(422);

  await runJobsAt(12, '13:00');
  await office.takeMail();
  const staff = await office.signIn('staff');
  expect((await staff.get('/admin')).text('#unconfirmed')).toContain('1 assignment is not confirmed');
  expect((await staff.get('/admin/unconfirmed.csv')).html).toMatch(
    /2023-05-15,10:00 am,plea.*Peña, Yolanda.*555-0142/,
  );
  const list = await staff.get('/admin/unconfirmed');
  expect(list.texts('tbody tr')).toEqual([
    expect.stringMatching(/Yolanda Peña \(212\) 555-0142 assigned reminded/),
  ]);
  expect((await (await list.press('Mark confirmed')).follow()).text('.empty')).toContain('Nobody');
});
