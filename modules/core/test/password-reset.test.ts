import { Person, User } from '#core';
import { PASSWORD, useOffice } from '#test';
import { EvenPace } from '../src/authentication/even-pace';
import {
  ANA,
  choosePassword,
  failSignIns,
  NEW_PASSWORD,
  resetLink,
  signsIn,
  stateFor,
  takeLink,
} from './account-support';

const office = useOffice({ config: { security: { mailLimit: { perAddress: 12 } } } });
const SAM = 'sam@court.example';
const ask = (email) => office.visitor().submit('/user/request-password', { email });
const statusOf = async (link) => (await office.visitor().get(link)).status;
beforeEach(() => office.takeMail());

test('the link changes the password once, ends every session, and the owner is told', async () => {
  const session = await office.signIn('staff');
  const link = await resetLink(office, 'SAM@court.example');
  const login = await (await choosePassword(office, link)).follow();
  expect(login.messages).toEqual([expect.stringContaining('password is changed')]);
  expect([await signsIn(office, SAM, PASSWORD), await signsIn(office, SAM, NEW_PASSWORD)]).toEqual([
    false,
    true,
  ]);
  expect((await session.get('/admin/schedule')).location).toBe('/login');
  expect(await statusOf(link)).toBe(404);
  expect(await office.takeMail()).toMatchObject([{ to: SAM, subject: 'Your password was changed' }]);
});

test('opening the link changes nothing, however often a mail scanner does', async () => {
  const link = await resetLink(office, SAM);
  const revision = () => office.select('SELECT revision FROM write_lock');
  const before = await revision();
  expect([await statusOf(link), await statusOf(link)]).toEqual([200, 200]);
  expect(await revision()).toEqual(before);
});

test('a wrong token, and the right one after 30 minutes, are refused alike and show no name', async () => {
  const link = await resetLink(office, SAM);
  const wrong = await office.visitor().get(`${link.slice(0, -1)}x`);
  office.passMinutes(29);
  const form = await office.visitor().get(link);
  office.passMinutes(2);
  const late = await form.submit({ password: NEW_PASSWORD, passwordAgain: NEW_PASSWORD });
  expect([wrong.status, late.status, late.text()]).toEqual([404, 404, wrong.text()]);
  expect(late.html).not.toMatch(/Stone|sam@/);
  expect(await signsIn(office, SAM, PASSWORD)).toBe(true);
});

test('a token serves one purpose and one account, whatever else is posted', async () => {
  const link = await resetLink(office, SAM);
  for (const page of ['verify-email', 'confirm-email'])
    expect(await statusOf(link.replace('reset-password', page))).toBe(404);
  const others = { id: office.ids.admin, userId: office.ids.admin, email: 'alma@court.example' };
  await office.visitor().submit(link, { ...others, password: NEW_PASSWORD, passwordAgain: NEW_PASSWORD });
  expect([await signsIn(office, 'admin', PASSWORD), await signsIn(office, SAM, NEW_PASSWORD)]).toEqual([
    true,
    true,
  ]);
});

test('of two people who send one link together, one succeeds', async () => {
  const link = await resetLink(office, SAM);
  const forms = [await office.visitor().get(link), await office.visitor().get(link)];
  const answers = await Promise.all(
    forms.map((form) => form.submit({ password: NEW_PASSWORD, passwordAgain: NEW_PASSWORD })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([303, 404]);
});

test('a link dies when a newer one is sent, and when the address changes by any means', async () => {
  const [first, second] = [await resetLink(office, SAM), await resetLink(office, SAM)];
  expect([await statusOf(first), await statusOf(second)]).toEqual([404, 200]);
  await office.write((work) =>
    work.updateWhere(Person, { emailKey: SAM }, { emailKey: 'other@court.example' }),
  );
  expect(await statusOf(second)).toBe(404);
});

test('once mailed, the token is in no table and no log, and the Host header has no say in its link', async () => {
  const visitor = office.visitor();
  await visitor.send(
    '/user/request-password',
    { _csrf: await visitor.token(), email: SAM },
    { Host: 'other.example' },
  );
  const [{ text, links }] = await office.takeMail();
  expect(text).toContain(office.url + links[0]);
  await statusOf(links[0]);
  const kept = [office.logged];
  for (const table of ['account_links', 'outbox', 'history', 'sessions'])
    kept.push(await office.select(`SELECT * FROM ${table}`));
  expect(JSON.stringify(kept)).not.toContain(links[0].split('/').pop());
});

test.each([
  ['Abcdef1', /8 characters or more/],
  ['abcdefg1', /too easy to guess\. This is a commonly used password/],
  ['Abcdefg1', /too easy to guess/],
  ['samstone2023', /too easy to guess/],
  ['sam@court.example', /too easy to guess/],
  ['x'.repeat(1001), /1000 characters or fewer/],
])('password %#: is refused with advice, and the link still works', async (password, advice) => {
  const link = await resetLink(office, SAM);
  expect((await choosePassword(office, link, password)).errors).toEqual({
    password: expect.stringMatching(advice),
  });
  expect(await statusOf(link)).toBe(200);
});

test('the owner of a locked account is told, and a reset does not unlock it', async () => {
  await failSignIns(office, 'staff', 7);
  const [mail, ...more] = await office.takeMail();
  expect([mail.to, mail.subject, more]).toEqual([SAM, 'Your account is locked', []]);
  await ask(SAM);
  const page = await (await choosePassword(office, await takeLink(office))).follow();
  expect([page.messages, await stateFor(office, SAM)]).toEqual([
    [expect.stringContaining('still locked')],
    'locked',
  ]);
});

test('known, unknown and disabled addresses get one answer, and a disabled one gets no link', async () => {
  await office.write((work) => work.updateWhere(User, { id: office.ids.clerk }, { disabledAt: work.now }));
  const answers = new Set();
  for (const email of [SAM, 'nobody@court.example', 'cleo@court.example']) {
    const { status, location, headers } = await ask(email);
    answers.add(JSON.stringify([status, location, headers['set-cookie']]));
  }
  expect(answers.size).toBe(1);
  expect(await office.takeMail()).toMatchObject([
    { to: SAM },
    { to: 'cleo@court.example', subject: 'Your account is disabled', links: [] },
  ]);
});

test('each form that could tell who has an account keeps an even pace, whether or not there is one', async () => {
  const keep = jest.spyOn(office.get(EvenPace), 'keep');
  const clerk = await office.signIn('clerk');
  for (const email of [SAM, 'nobody@court.example']) {
    await ask(email);
    await signsIn(office, email, 'wrong');
    await clerk.submit('/user/profile', { email, currentPassword: PASSWORD });
    await office.visitor().submit('/user/register', { ...ANA, email });
  }
  expect(keep).toHaveBeenCalledTimes(8);
  keep.mockRestore();
});

test('an even pace holds back a quick answer, and a quick failure', async () => {
  const pace = new EvenPace({ get: () => ({ evenPaceMs: 40 }) });
  const order = [];
  await Promise.all([
    pace.keep(async () => 'answer').then((answer) => order.push(answer)),
    pace.keep(() => Promise.reject(new Error('failure'))).catch(({ message }) => order.push(message)),
    new Promise((resolve) => setTimeout(resolve, 0)).then(() => order.push('a moment')),
  ]);
  expect(order).toEqual(['a moment', 'answer', 'failure']);
});

test.each(['verify-email', 'reset-password'])(
  'a %s link of the predecessor’s leads to a new one',
  async (kind) => {
    expect((await office.visitor().get(`/user/${kind}/0a1b/2c3d`)).text()).toContain('Get a new link');
  },
);

test('mail is limited for each recipient, known or not, and for each sender', async () => {
  for (const email of [SAM, 'nobody@court.example']) {
    const statuses = [];
    for (let tries = 0; tries < 6; tries++) statuses.push((await ask(email)).status);
    expect(statuses).toEqual([303, 303, 303, 303, 303, 429]);
  }
  expect(await office.takeMail()).toHaveLength(5);
  const statuses = [];
  for (const name of ['a', 'b', 'c']) statuses.push((await ask(`${name}@court.example`)).status);
  expect(statuses).toEqual([303, 303, 429]);
  office.passMinutes(61);
  expect((await ask(SAM)).status).toBe(303);
});
