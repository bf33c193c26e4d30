import { SmtpServer, useOffice } from '#test';
import { useMailDesk, XIMENA, YOLANDA } from './mail-desk';

const smtp = new SmtpServer();
// Its enclosures would part each mail from its copies.
const config = { modules: { staffing: false } };
beforeAll(async () => (config.mail = { smtpUrl: await smtp.listen() }));
afterEach(() => smtp.reset());
afterAll(() => smtp.close());
const office = useOffice({ config });
const desk = useMailDesk(office);

test('each To gets a message, and each Cc and Bcc one copy in all', async () => {
  await desk.send('confirmation', {
    to: ['"Doe, Pat" <pat@firm.example>', 'Ximena@court.example'],
    cc: 'jane@court.example; yolanda@court.example, JANE@court.example',
    bcc: 'quiet@court.example, jane@court.example',
  });
  expect(smtp.received.map(({ recipients }) => recipients)).toEqual([
    [XIMENA, 'jane@court.example', 'quiet@court.example', 'office@court.example'],
    [YOLANDA, 'office@court.example'],
    ['pat@firm.example', 'office@court.example'],
  ]);
  const [first, , third] = smtp.received.map(({ mail }) => mail);
  expect([first.cc.value, first.bcc]).toEqual([
    [{ address: 'jane@court.example', name: 'Jane Roe' }],
    undefined,
  ]);
  expect([third.to.value[0].name, third.text.split('\n')[0]]).toEqual(['Doe, Pat', 'Dear Doe, Pat,']);
});

test('the office can go without its copy', async () => {
  await desk.send('message', { to: 'new@firm.example', copyOffice: [] });
  const [{ recipients, mail }] = smtp.received;
  expect([recipients, mail.text.split('\n')[0]]).toEqual([['new@firm.example'], 'Dear colleague,']);
});

test('the event’s page says what the server did with each message', async () => {
  smtp.refusals.set(YOLANDA, 550).set('jane@court.example', 451);
  await desk.send('confirmation', { to: 'jane@court.example' });
  expect((await desk.detail()).texts('.delivery')).toEqual([
    expect.stringMatching(/^Jane Roe delayed .*451/),
    expect.stringMatching(/^Yolanda Peña refused It did not arrive.*550/),
    expect.stringMatching(/^Ximena Núñez sent Assignment/),
  ]);
});

test('an update that is refused leaves its recipient untold, until a retry gets through', async () => {
  await desk.send('confirmation');
  await desk.act('edit', { time: '11' });
  smtp.refusals.set(YOLANDA, 550);
  await desk.send('update');
  const page = await desk.detail();
  expect(page.texts('.untold')).toEqual([expect.stringMatching(/^Yolanda Peña not told of the change/)]);
  expect((await desk.staff.get('/admin')).text('#untold')).toContain('Yolanda Peña');

  smtp.refusals.clear();
  await (await desk.staff.get(page.$('.delivery a').getAttribute('href'))).press('Try again');
  await office.takeMail();
  expect((await desk.detail()).texts('.untold')).toEqual([]);
});

test('a confirmation that is refused notifies nobody, until it is sent again or given by phone', async () => {
  smtp.refusals.set(YOLANDA, 550).set(XIMENA, 550);
  await desk.send('confirmation');
  const page = await desk.detail();
  expect([await desk.statuses(), page.texts('.untold')]).toEqual([
    ['assigned', 'assigned'],
    [
      expect.stringMatching(/^Ximena Núñez not told of the assignment/),
      expect.stringContaining('Yolanda Peña'),
    ],
  ]);
  expect((await desk.staff.get('/admin')).text('#untold')).toMatch(/Yolanda Peña.*Write the confirmation/);

  smtp.refusals.clear();
  await page.press('Told another way');
  await (await desk.staff.get(page.$('.delivery a').getAttribute('href'))).press('Try again');
  await office.takeMail();
  expect([await desk.statuses(), (await desk.detail()).texts('.untold')]).toEqual([
    ['notified', 'notified'],
    [],
  ]);
});

test.each([
  ['cancel', () => ({ cancellationReason: 'other' })],
  ['unassign', () => ({ interpreter: office.ids.yolanda })],
  ['edit', () => ({ time: '3pm' })],
])('after %s, a confirmation that was refused is not sent again', async (action, fields) => {
  smtp.refusals.set(YOLANDA, 550);
  await desk.send('confirmation');
  await desk.act(action, fields());
  const [{ id }] = await office.select("SELECT id FROM outbox WHERE status = 'refused'");
  const answer = await desk.staff.post(`/admin/mail/${id}/retry`);
  expect([answer.status, answer.text('#advice')]).toEqual([
    409,
    expect.stringContaining('has changed since'),
  ]);
  expect(await office.count("outbox WHERE status = 'waiting'")).toBe(0);
});

test('a refused second confirmation leaves standing what the first one told', async () => {
  await desk.send('confirmation');
  smtp.refusals.set(YOLANDA, 550);
  await desk.send('confirmation', { to: YOLANDA });
  expect([await desk.statuses(), (await desk.detail()).texts('.untold')]).toEqual([
    ['notified', 'notified'],
    [],
  ]);
});

test('a batch that is stopped sends no more, holds back no other mail, and is no failure', async () => {
  const manager = await office.signIn('manager');
  const preview = await manager.submit('/admin/email/batch?list=interpreters', {
    subject: 'Oops',
    body: 'Hi',
  });
  const { location } = await preview.press('Send');
  smtp.refusals.set(YOLANDA, 451).set(XIMENA, 451);
  await desk.send('message', { to: XIMENA, copyOffice: [] });

  const progress = await manager.get(location);
  const page = await (await progress.press('Stop sending')).follow();
  expect([page.messages.at(-1), page.text('#count')]).toEqual([
    'Stopped, with 2 messages unsent.',
    'Stopped: 1 of 3 sent.',
  ]);
  expect((await (await progress.press('Stop sending')).follow()).messages).toEqual([
    'Nothing was left to stop.',
  ]);

  smtp.reset();
  office.passMinutes(10);
  await office.takeMail();
  expect(smtp.received.map(({ mail }) => mail.subject)).toEqual([expect.stringMatching(/^About/)]);
  expect((await manager.get('/admin')).text('#mail')).toContain('No mail has failed');
});

test('a batch’s progress counts what has gone, what waits and what was refused', async () => {
  const manager = await office.signIn('manager');
  const preview = await manager.submit('/admin/email/batch?list=interpreters', {
    subject: 'News',
    body: 'Hello',
  });
  const { location } = await preview.press('Send');
  smtp.refusals.set(YOLANDA, 550).set(XIMENA, 451);
  await office.takeMail();
  const page = await manager.get(location);
  expect([page.text('#count'), page.$('progress').attributes]).toMatchObject([
    'Sending: 1 of 3 sent, 1 not delivered.',
    { value: '2', max: '3' },
  ]);
  expect((await manager.get('/admin/email')).text('#batches li')).toMatch(/^News 1 waiting 1 not delivered/);
});
