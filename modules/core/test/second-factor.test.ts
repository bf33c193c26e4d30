import { TOTP } from 'otpauth';
import { AccountManager, SYSTEM } from '#core';
import { adminCli, PASSWORD, PLEA, useOffice } from '#test';
import { stepOf } from '../src/second-factor/codes';
import { choosePassword, NEW_PASSWORD, resetLink, setAccountSettings, stateFor } from './account-support';

const office = useOffice();
const PATH = '/user/second-factor';
const codeOf = (secret) => new TOTP({ secret }).generate({ timestamp: office.now.getTime() });

async function turnOn(visitor) {
  const form = await visitor.get(PATH);
  const { secret } = form.values;
  const page = await form.submit({ token: codeOf(secret), currentPassword: PASSWORD });
  office.passMinutes(1);
  return { secret, page, codes: page.texts('#recovery-codes li') };
}

const askedForCode = async (password = PASSWORD) =>
  (await office.visitor().signIn('staff', password)).follow();
const signsInWith = async (token, password) =>
  (await (await askedForCode(password)).submit({ token })).status === 303;

test('a code is that of RFC 6238, and is good for the half minute before and after', () => {
  const at = (seconds) => stepOf('081 804', 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', new Date(seconds * 1000));
  expect([-60, -30, 0, 30, 60].map((drift) => at(1111111109 + drift))).toEqual([
    undefined,
    37037036,
    37037036,
    37037036,
    undefined,
  ]);
});

test('setting it up needs the password and a right code, and keeps the key between tries', async () => {
  const form = await (await office.signIn('staff')).get(PATH);
  const { secret } = form.values;
  const wrongCode = await form.submit({ token: '12345é', currentPassword: PASSWORD });
  const wrongPassword = await wrongCode.submit({ token: codeOf(secret), currentPassword: 'wrong' });
  expect([wrongCode, wrongPassword].map(({ errors }) => Object.keys(errors))).toEqual([
    ['token'],
    ['currentPassword'],
  ]);
  expect(wrongPassword.values.secret).toBe(secret);
  expect(await office.count('second_factors')).toBe(0);
});

describe('once it is on', () => {
  let staff, earlier, secret, codes;
  beforeEach(async () => {
    [staff, earlier] = [await office.signIn('staff'), await office.signIn('staff')];
    ({ secret, codes } = await turnOn(staff));
    await office.takeMail();
  });

  test('the password alone opens nothing, and the code leads to the page first wanted', async () => {
    expect((await earlier.get('/admin/users')).location).toBe('/login');
    const form = await (await earlier.signIn('staff', PASSWORD)).follow();
    expect((await earlier.get('/admin/users')).location).toBe('/login');
    expect((await (await form.submit({ token: codeOf(secret) })).follow()).text('h1')).toBe('Accounts');
  });

  test('a code works once, even when sent twice together', async () => {
    const forms = [await askedForCode(), await askedForCode()];
    const answers = await Promise.all(forms.map((form) => form.submit({ token: codeOf(secret) })));
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 422]);
    office.passMinutes(0.5);
    expect(await signsInWith(codeOf(secret))).toBe(true);
  });

  test('wrong codes lock the account, and the right password between them does not start the count again', async () => {
    const waiting = await askedForCode();
    for (let tries = 0; tries < 6; tries++) await signsInWith('wrong');
    expect(await stateFor(office, 'staff')).toBe('locked');
    expect((await waiting.submit({ token: codeOf(secret) })).status).toBe(422);
  });

  test('unlocking buys no more than twenty guesses a day', async () => {
    const form = await askedForCode();
    for (let tries = 0; tries < 20; tries++) {
      await form.submit({ token: 'wrong' });
      await office.get(AccountManager).unlock(SYSTEM, office.ids.staff);
    }
    expect((await form.submit({ token: codeOf(secret) })).status).toBe(429);
  });

  test('the wait for a code ends after ten minutes, and when the password changes', async () => {
    const slow = await askedForCode();
    office.passMinutes(11);
    expect((await slow.submit({ token: codeOf(secret) })).text()).toContain('no longer waiting');
    const overtaken = await askedForCode();
    await office.get(AccountManager).setPassword(SYSTEM, office.ids.staff, NEW_PASSWORD);
    expect((await overtaken.submit({ token: codeOf(secret) })).text()).toContain('no longer waiting');
  });

  test('a mailed reset does not get round it', async () => {
    const { visitor } = await choosePassword(office, await resetLink(office, 'sam@court.example'));
    expect((await visitor.get('/admin/schedule')).location).toBe('/login');
    expect((await askedForCode(NEW_PASSWORD)).text('h1')).toBe('Enter your code');
  });

  test('a recovery code works once however it is typed, and is stored nowhere', async () => {
    expect([
      await signsInWith(codes[0].toUpperCase().replaceAll('-', ' ')),
      await signsInWith(codes[0]),
    ]).toEqual([true, false]);
    expect((await office.takeMail())[0].text).toContain('9 codes left');
    const rows = [
      await office.select('SELECT * FROM history'),
      await office.select('SELECT * FROM sessions'),
      office.logged,
    ];
    expect(JSON.stringify(rows)).not.toContain(secret);
    rows.push(await office.select('SELECT * FROM second_factors'));
    expect(JSON.stringify(rows).replaceAll('-', '')).not.toContain(codes[1].replaceAll('-', ''));
  });

  test('new recovery codes void the old', async () => {
    const page = await (await staff.get(PATH)).press('Get new', { currentPassword: PASSWORD });
    expect([await signsInWith(codes[0]), await signsInWith(page.texts('#recovery-codes li')[0])]).toEqual([
      false,
      true,
    ]);
  });

  test('its owner turns it off with the password', async () => {
    const refused = await (await staff.get(PATH)).press('Turn off', { currentPassword: 'wrong' });
    expect([refused.status, await office.count('second_factors')]).toEqual([422, 1]);
    await refused.press('Turn off', { currentPassword: PASSWORD });
    expect((await office.visitor().signIn('staff', PASSWORD)).location).toBe('/');
  });

  test('the command line resets it, and refuses a weak password', async () => {
    const run = (line) => adminCli(office.storage.environment, line.split(' '));
    expect(await run('admin:reset-second-factor staff')).toMatchObject({
      status: 0,
      out: expect.stringContaining('is off'),
    });
    expect((await staff.get('/admin/schedule')).location).toBe('/login');
    expect(await run('admin:user-password staff Password123')).toMatchObject({
      status: 1,
      error: expect.stringContaining('too easy to guess'),
    });
    expect((await office.visitor().signIn('staff', PASSWORD)).location).toBe('/');
  });
});

describe('when it is required', () => {
  test('it holds the roles from that level up, and no others', async () => {
    await (
      await office.signIn('admin')
    ).submit('/admin/configuration/accounts', { secondFactorFrom: 'manager' });
    const held = {};
    for (const name of ['clerk', 'staff', 'manager', 'admin'])
      held[name] = (await (await office.signIn(name)).get('/user/profile')).location === PATH;
    expect(held).toEqual({ clerk: false, staff: false, manager: true, admin: true });
  });

  test('an open session can do nothing else first, and gets back the form that it was sending', async () => {
    const staff = await office.signIn('staff');
    const form = await staff.get('/admin/schedule/add');
    await setAccountSettings(office, { secondFactorFrom: 'staff' });
    expect((await staff.get('/admin/schedule/poll?date=2023-05-10')).location).toBe('/login');
    expect((await form.submit({ ...PLEA, comments: 'Typed with care' })).location).toBe(PATH);
    expect(await office.count('events')).toBe(0);

    const { page } = await turnOn(staff);
    const restored = await staff.get(page.$('main a.btn-primary').getAttribute('href'));
    expect(restored.values.comments).toBe('Typed with care');
  });
});
