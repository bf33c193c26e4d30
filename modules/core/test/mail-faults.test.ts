import { once } from 'node:events';
import { Database, Outbox, renderBody, SYSTEM } from '#core';
import { SmtpServer, TestOffice, useOffice } from '#test';
import { eventually } from '../../../test/faults/real-office';
import { MailSender } from '../src/mail/mail-sender';
import { rejectionOf } from '../src/mail/rejection';

const [CLEO, LINK] = ['cleo@court.example', 'https://office.example/my/s3cret'];
const smtp = Object.assign(new SmtpServer(), { password: 'right' });
const config = {};
beforeAll(async () => (config.mail = { smtpUrl: (await smtp.listen()).replace('//', '//office:right@') }));
afterEach(() => Object.assign(smtp, { password: 'right' }).reset());
afterAll(() => smtp.close());
const office = useOffice({ config });

const add = (message = {}) =>
  office.write((work) =>
    office.get(Outbox).add(work, {
      to: { address: CLEO },
      subject: 'Hearing',
      body: [{ link: { label: 'Your page', url: LINK, secret: true } }],
      ...message,
    }),
  );
async function statusesAfter(minutes = 0) {
  office.passMinutes(minutes);
  await office.get(MailSender).sendDue();
  return (await office.select('SELECT status FROM outbox ORDER BY id')).map(({ status }) => status);
}
const overview = async () => (await office.signIn('admin')).get('/admin');

test.each([
  [
    'RCPT TO',
    '550 5.1.1 <relay@firm.example>: Recipient address rejected: User unknown in relay recipient table',
    'recipient',
  ],
  ['RCPT TO', '550 5.4.1 Recipient address rejected: Access denied', 'recipient'],
  ['RCPT TO', '550 <sender@firm.example> is unknown', 'recipient'],
  ['RCPT TO', '554 5.7.1 <a@firm.example>: Relay access denied', 'sender'],
  ['RCPT TO', '550 relay not permitted', 'sender'],
  ['RCPT TO', '553 5.7.1 Sender address rejected: not owned by user', 'sender'],
  ['RCPT TO', '550 5.7.1 Rejected by policy', 'message'],
  ['RCPT TO', '552 too many recipients', 'later'],
  ['RCPT TO', '452 4.5.3 Too many recipients', 'later'],
  ['MAIL FROM', '550 5.1.0 Not one of ours', 'sender'],
  ['MAIL FROM', '530 5.7.57 Client not authenticated to send mail', 'login'],
  ['DATA', '550 5.7.60 Client does not have permissions', 'sender'],
  ['DATA', '550 5.4.5 Daily user sending limit exceeded', 'sender'],
  ['DATA', '552 5.3.4 Message too big', 'message'],
  ['DATA', '554 5.7.1 Looks like spam', 'message'],
])('after %s, "%s" is of the kind "%s"', (command, response, kind) => {
  expect(rejectionOf(CLEO, { command, response, responseCode: parseInt(response) }).kind).toBe(kind);
});

test.each([
  ['DATA', '554 5.2.252 SendAsDenied'],
  ['DATA', '554 5.2.2 mailbox full'],
  [CLEO, '550 5.7.54 Unable to relay recipient in non-accepted domain'],
])('a fault on our side (%s: %s) holds the mail and its link until it is mended', async (where, reply) => {
  smtp.refusals.set(where, reply);
  await add();
  for (let hours = 0; hours < 130; hours++) await statusesAfter(60);
  const page = await overview();
  expect([await statusesAfter(), page.text('#held-mail')]).toEqual([
    ['waiting'],
    expect.stringContaining(reply),
  ]);
  expect((await page.visitor.get(`/admin/users/${office.ids.clerk}`)).text()).toMatch(
    /^(?!.*was refused).*Cleo/,
  );

  smtp.refusals.clear();
  await page.press('Try again now');
  expect([await statusesAfter(), smtp.received[0].mail.text]).toEqual([
    ['sent'],
    expect.stringContaining(LINK),
  ]);
  expect((await overview()).$('#held-mail')).toBeNull();
});

test('mail that the server won’t relay holds up no other', async () => {
  smtp.refusals.set(CLEO, '550 5.7.54 Unable to relay');
  await add();
  await add({ to: { address: 'inside@court.example' } });
  expect(await statusesAfter()).toEqual(['waiting', 'sent']);
});

test('a failed mail is sent again with its link for 30 days, and then without', async () => {
  smtp.refusals.set('DATA', '554 5.7.1 Looks like spam');
  const [first, second] = [await add(), await add()];
  expect(await statusesAfter()).toEqual(['failed', 'failed']);
  smtp.refusals.clear();
  await office.get(Outbox).retry(SYSTEM, first);
  await statusesAfter(31 * 24 * 60);
  await office.runJobs();
  const page = await (await office.signIn('staff')).get(`/admin/mail/${second}`);
  expect(page.text()).toContain('has been wiped');
  await page.press('Try again');
  await statusesAfter();
  expect(smtp.received.filter(({ mail }) => mail.subject === 'Hearing').map(({ mail }) => mail.text)).toEqual(
    [expect.stringContaining(LINK), expect.stringContaining('ask the office for a new link')],
  );
});

test('a wrong password stops all sending at the first login, and a restart tries again', async () => {
  smtp.password = 'changed';
  for (let n = 0; n < 5; n++) await add({ cc: [{ address: 'copy@court.example' }] });
  for (const minutes of [0, 1, 30]) await statusesAfter(minutes);
  await add();
  await statusesAfter();
  expect([smtp.logins, (await overview()).text('#held-mail')]).toEqual([
    1,
    expect.stringMatching(/refused our sign-in.*6 mails are waiting/),
  ]);
  await statusesAfter(30);
  expect(smtp.logins).toBe(2);

  smtp.password = 'right';
  office.storage.configure({ ...config, background: { enabled: true } });
  const restarted = await Object.assign(new TestOffice(), { now: office.now }).start({
    storage: office.storage,
  });
  await eventually(async () => (await office.count("outbox WHERE status = 'sent'")) === 6).finally(() =>
    restarted.stop({ keepStorage: true }),
  );
  expect(restarted.logged).toContainEqual(
    expect.objectContaining({ level: 'warn', message: expect.stringContaining('WITHOUT TLS') }),
  );
  expect((await overview()).text('#mail')).toContain('password may be sent unencrypted');
});

test('thirty mails go in a minute, over one connection, and a batch lets other mail go first', async () => {
  for (let n = 0; n < 40; n++) await add({ subject: 'Batch', isBulk: true });
  await add({ subject: 'Urgent' });
  const counts = [];
  for (const minutes of [0, 0.9, 0.1]) counts.push((await statusesAfter(minutes), smtp.received.length));
  expect([counts, smtp.connections, smtp.received[0].mail.subject]).toEqual([[30, 30, 41], 1, 'Urgent']);
});

test('a server that takes 35 seconds to answer gets the mail once, and nobody else takes it for ten minutes', async () => {
  const held = once(smtp, 'holding');
  smtp.holds = true;
  await add();
  const sending = office.get(MailSender).sendDue();
  const [release] = await held;
  await statusesAfter(10);
  await new Promise((resolve) => setTimeout(resolve, 35_000));
  release();
  await sending;
  expect([await statusesAfter(60), smtp.received.length]).toEqual([['sent'], 1]);
});

test('a mail whose sending could not be recorded is not sent again', async () => {
  await add();
  smtp.holds = true;
  smtp.once('holding', (release) => {
    jest.spyOn(office.get(Database), 'write').mockRejectedValueOnce(new Error('away'));
    release();
  });
  await expect(statusesAfter()).rejects.toThrow('away');
  expect([await statusesAfter(60), smtp.received.length]).toEqual([['sent'], 1]);
});

test('the plain part has the words of Markdown without its marks, and typed values as they are', () => {
  const markdown =
    '# News\n\nYou are **not** _needed_, {name}.\nSee [the map](https://court.example/map).\n\n- one\n  1. `a`\n- two\n\nEnd & more';
  expect(renderBody([{ markdown, values: { name: '**Ana**' } }]).text).toBe(
    'News\n\nYou are not needed, **Ana**.\nSee the map (https://court.example/map).\n\n- one\n  1. a\n- two\n\nEnd & more\n',
  );
});
