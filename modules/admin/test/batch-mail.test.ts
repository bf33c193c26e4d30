import { Interpreter, Person, User } from '#core';
import { seedSampleCourt, TestOffice, useOffice } from '#test';

const office = useOffice();
let manager;
beforeEach(async () => (manager = await office.signIn('manager')));

const change = (Entity, name, values) =>
  office.write((work) => work.updateWhere(Entity, { id: office.ids[name] }, values));
const preview = (fields, visitor = manager) =>
  visitor.submit('/admin/email/batch', {
    list: 'All interpreters',
    subject: 'News',
    body: 'Hello',
    ...fields,
  });
async function send(fields) {
  await (await preview(fields)).press('Send');
  return office.takeMail();
}
const mailboxes = (mails) => mails.map(({ to }) => to.split('@')[0]);

test.each([
  ['All interpreters', ['ximena', 'yolanda', 'boris']],
  ['Spanish interpreters', ['ximena', 'yolanda']],
  ['Interpreters who are asked', ['boris']],
  ['Submitters', ['cleo']],
  ['Managers and administrators', ['alma', 'marco']],
  ['Only the sender', ['marco']],
])('the list "%s" reaches %j', async (list, expected) => {
  await change(Interpreter, 'boris', { askedForAvailability: true });
  expect(mailboxes(await send({ list }))).toEqual(expected);
});

test('inactive people and disabled accounts are on no list, and a shared address gets one message', async () => {
  await change(Person, 'boris', { active: false });
  await change(Person, 'yolanda', { email: 'Ximena@court.example' });
  await change(User, 'admin', { disabledAt: office.now });
  expect(mailboxes([...(await send()), ...(await send({ list: 'Managers' }))])).toEqual(['ximena', 'marco']);
});

test('the preview names those who are left out for want of a usable address', async () => {
  await change(Person, 'boris', { email: '' });
  await change(Person, 'yolanda', { email: 'ask her agency' });
  const page = await preview();
  expect(page.text('.caution')).toBe('Left out for want of an e-mail address: Yolanda Peña; Boris Volkov.');
  expect([page.text('#sending'), await office.count('outbox')]).toEqual(['Send 1 message', 0]);
});

test.each([
  ['Dear (full name)', 'Dear Ximena Núñez,\n\nHello'],
  ['Dear (first name)', 'Dear Ximena,\n\nHello'],
  ['None', 'Hello'],
])('the salutation "%s" is the one that is used', async (salutation, start) => {
  const [{ text, cc }] = await send({ salutation });
  expect([text.slice(0, start.length), cc]).toEqual([start, []]);
});

test('the availability list comes with its text, for next week', async () => {
  await change(Interpreter, 'boris', { askedForAvailability: true });
  const subject = 'Your availability, Mon, May 15 to Fri, May 19';
  expect((await manager.submit('/admin/email/batch?list=availability')).facts.Subject).toBe(subject);
  expect(await send({ list: 'availability', subject: '', body: '' })).toMatchObject([
    { subject, text: expect.stringMatching(/^Dear Boris Volkov,.*week of Mon, May 15.*Marco Mills/s) },
  ]);
});

test.each([
  [{ list: '' }, 'list'],
  [{ list: 'everyone' }, 'list'],
  [{ list: 'availability' }, 'list'],
  [{ salutation: 'warm' }, 'salutation'],
  [{ subject: '' }, 'subject'],
  [{ body: '{details}' }, 'body'],
  [{ body: 'x'.repeat(8001) }, 'body'],
])('wrong input number %# is refused', async (fields, name) => {
  const page = await preview(fields);
  expect([page.status, Object.keys(page.errors)]).toEqual([422, [name]]);
});

test('pressing Send again leads to the same batch, and sends nothing more', async () => {
  const page = await preview();
  const answers = await Promise.all([1, 2, 3].map(() => page.press('Send')));
  expect([new Set(answers.map(({ location }) => location)).size, await office.count('outbox')]).toEqual([
    1, 3,
  ]);
  expect(await office.count("history WHERE subject = 'batch mail'")).toBe(1);
});

test('a colleague who sends the same batch is stopped and told, and can then go ahead', async () => {
  const theirs = await preview({}, await office.signIn('admin'));
  await send();
  const stopped = await theirs.press('Send');
  expect([stopped.status, stopped.text('.caution')]).toEqual([
    409,
    expect.stringContaining('already went to this list'),
  ]);
  await stopped.press('Send');
  expect(await office.takeMail()).toHaveLength(3);
});

test('a list that has changed since the preview is previewed again', async () => {
  const page = await preview();
  await change(Person, 'boris', { active: false });
  const refused = await page.press('Send');
  expect([refused.status, refused.text('#sending'), await office.count('outbox')]).toEqual([
    409,
    'Send 2 messages',
    0,
  ]);
});

test('a batch and its progress survive a restart', async () => {
  let running = await new TestOffice().start();
  try {
    await seedSampleCourt(running);
    const { location } = await (await preview({}, await running.signIn('manager'))).press('Send');
    await running.stop({ keepStorage: true });
    running = await new TestOffice().start({ storage: running.storage });

    const visitor = await running.signIn('manager');
    expect((await visitor.get(location)).text('#count')).toBe('Sending: 0 of 3 filed.');
    expect(await running.takeMail()).toHaveLength(3);
    expect((await visitor.get(location)).text('#count')).toBe('Finished: 3 of 3 filed.');
  } finally {
    await running.stop();
  }
});
