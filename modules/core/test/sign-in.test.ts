import { AccountManager, Database, SYSTEM, User } from '#core';
import { PASSWORD, PLEA, useOffice } from '#test';

const office = useOffice({
  config: { security: { signInLimit: { perAddress: 40, perNameAndAddress: 10 } } },
});
const account = () => office.get(Database).reader.findOneBy(User, { id: office.ids.staff });
const tryAs = async (identity, password) => (await office.visitor().signIn(identity, password)).status;
const sessionCookie = (page) =>
  page.headers['set-cookie']?.find((cookie) => cookie.startsWith('office.session='));

async function fail(times, identity = 'staff') {
  for (let tries = 0; tries < times; tries++) await tryAs(identity, 'wrong');
}

test.each(['staff', 'STAFF', ' Sam@Court.Example '])(
  '"%s" signs in and lands on the schedule',
  async (identity) => {
    const page = await (await office.visitor().signIn(identity, PASSWORD)).follow();
    expect(page.text('h1')).toContain('Wednesday, May 10, 2023');
    expect((await account()).lastLoginAt).toEqual(office.now);
  },
);

test('signing in returns to the page first wanted, if it is on this site', async () => {
  const visitor = office.visitor();
  expect((await visitor.get('/admin/schedule/2023/06/01?language=spanish')).location).toBe('/login');
  expect((await visitor.signIn('staff', PASSWORD)).location).toBe(
    '/admin/schedule/2023/06/01?language=spanish',
  );

  const misled = office.visitor();
  misled.agent.jar.setCookie('office.wanted=//elsewhere.example', '127.0.0.1');
  expect((await misled.signIn('staff', PASSWORD)).location).toBe('/');
});

test('the session id is renewed at sign-in, and the old one is worthless', async () => {
  const visitor = office.visitor();
  const first = sessionCookie(await visitor.signIn('staff', PASSWORD));
  const second = sessionCookie(await visitor.signIn('manager', PASSWORD));
  expect(second).not.toBe(first);
  expect((await office.visitor().get('/admin/schedule', { Cookie: first.split(';')[0] })).location).toBe(
    '/login',
  );
});

test('a password counts to its last byte', async () => {
  const long = 'ñ'.repeat(40);
  await office.get(AccountManager).setPassword(SYSTEM, office.ids.staff, `${long}a`);
  expect([
    await tryAs('staff', `${long}b`),
    await tryAs('staff', long),
    await tryAs('staff', `${long}a`),
  ]).toEqual([422, 422, 303]);
});

test('every kind of failure gets the same answer', async () => {
  await office.write(async (work) => {
    await work.updateWhere(User, { id: office.ids.manager }, { lockedAt: work.now });
    await work.updateWhere(User, { id: office.ids.clerk }, { disabledAt: work.now });
  });
  const answers = new Set();
  for (const [identity, password] of [
    ['staff', 'wrong'],
    ['nobody', PASSWORD],
    ['manager', PASSWORD],
    ['clerk', PASSWORD],
    ['', ''],
  ]) {
    const page = await office.visitor().signIn(identity, password);
    answers.add(`${page.status} ${page.text()}`);
  }
  expect([...answers]).toEqual([expect.stringMatching(/^422 .*did not sign you in/)]);
});

describe('failures in a row', () => {
  test('five leave the account open, and a success starts the count again', async () => {
    await fail(5);
    expect(await tryAs('staff', PASSWORD)).toBe(303);
    expect((await account()).failedLogins).toBe(0);
  });

  test('six lock it, a new password does not unlock it, and a manager does', async () => {
    await fail(6);
    await office.get(AccountManager).setPassword(SYSTEM, office.ids.staff, PASSWORD);
    expect(await tryAs('staff', PASSWORD)).toBe(422);

    await (await (await office.signIn('manager')).get('/admin/users')).press('Unlock');
    expect(await tryAs('staff', PASSWORD)).toBe(303);
  });

  test('the page of a locked account tells the office that a new password does not unlock it', async () => {
    await fail(6);
    const page = await (await office.signIn('manager')).get(`/admin/users/${office.ids.staff}`);
    expect(page.text('.notice')).toContain('A new password does not unlock it.');
  });

  test.each(['staff', 'nobody'])('as "%s" bring a warning of the lock, until one succeeds', async (name) => {
    const visitor = office.visitor();
    const failure = async () => (await visitor.signIn(name, 'wrong')).text('.notice');
    for (const words of ['Check', 'Check', 'Check', '2 more failures', '1 more failure', 'yours may be'])
      expect(await failure()).toContain(words);
    await visitor.signIn('manager', PASSWORD);
    expect(await failure()).toContain('Check');
  });

  test('guesses sent side by side all count', async () => {
    await Promise.all(Array.from({ length: 6 }, () => tryAs('staff', 'wrong')));
    expect((await account()).lockedAt).not.toBeNull();
  });

  test('a manager cannot unlock an administrator', async () => {
    await fail(6, 'admin');
    expect(
      (await (await office.signIn('manager')).post(`/admin/users/unlock/${office.ids.admin}`)).status,
    ).toBe(403);
    expect(await tryAs('admin', PASSWORD)).toBe(422);
  });
});

describe('the rate limit', () => {
  test('lets a whole courthouse sign in from one address', async () => {
    const statuses = new Set();
    for (let people = 0; people < 45; people++) statuses.add(await tryAs('staff', PASSWORD));
    expect([...statuses]).toEqual([303]);
  });

  test('stops guesses at one name for a while, and nobody else', async () => {
    await fail(10, 'nobody');
    expect([await tryAs('nobody', 'x'), await tryAs('staff', PASSWORD)]).toEqual([429, 303]);
    office.passMinutes(16);
    expect(await tryAs('nobody', 'x')).toBe(422);
  });

  test('stops guesses at many names', async () => {
    for (let name = 0; name < 40; name++) await fail(1, `name${name}`);
    expect(await tryAs('another', 'x')).toBe(429);
  });
});

describe('a session', () => {
  test('ends at sign-out, when the account is disabled, and when its password changes', async () => {
    const visitors = [
      await office.signIn('staff'),
      await office.signIn('manager'),
      await office.signIn('admin'),
    ];
    await (await visitors[0].get('/admin/schedule')).press('Sign out');
    await office.write((work) =>
      work.updateWhere(User, { id: office.ids.manager }, { disabledAt: work.now }),
    );
    await office.get(AccountManager).setPassword(SYSTEM, office.ids.admin, 'another long password');
    for (const visitor of visitors) expect((await visitor.get('/admin/schedule')).location).toBe('/login');
  });

  test('is prolonged by a page and not by a poll', async () => {
    const [working, idle] = [await office.signIn('staff'), await office.signIn('manager')];
    office.passMinutes(11 * 60);
    await working.get('/admin/schedule');
    await idle.get('/admin/schedule/poll?date=2023-05-10');
    office.passMinutes(2 * 60);
    expect([
      (await working.get('/admin/schedule')).status,
      (await idle.get('/admin/schedule')).status,
    ]).toEqual([200, 303]);
  });

  test('keeps its CSRF token good for as long as it lasts', async () => {
    const form = await (await office.signIn('staff')).get('/admin/schedule/add');
    office.passMinutes(11 * 60);
    expect((await form.submit(PLEA)).location).toMatch(/view/);
  });
});

describe('a form that outlives its session', () => {
  async function sendTooLate() {
    const visitor = await office.signIn('staff');
    const form = await visitor.get('/admin/schedule/add');
    office.passMinutes(13 * 60);
    const login = await (
      await form.submit({ ...PLEA, comments: 'Typed with care', password: 'hunter2' })
    ).follow();
    expect(login.messages).toEqual([expect.stringContaining('get back what you typed')]);
    return visitor;
  }

  test('comes back to the same user, unsaved and without secrets', async () => {
    const visitor = await sendTooLate();
    expect(JSON.stringify(await office.select('SELECT data FROM sessions'))).not.toContain('hunter2');
    const page = await (await visitor.signIn('staff', PASSWORD)).follow();
    expect(page.values).toMatchObject({ time: '10', comments: 'Typed with care' });
    expect(await office.count('events')).toBe(0);
    expect((await page.submit()).location).toMatch(/view/);
  });

  test('is not shown to anyone else', async () => {
    const page = await (await (await sendTooLate()).signIn('manager', PASSWORD)).follow();
    expect(page.values.comments).toBe('');
  });
});
