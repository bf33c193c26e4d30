import { User } from '#core';
import { PASSWORD, useOffice } from '#test';
import { accountOf, NEW_PASSWORD, resetLink, setAccountSettings, signsIn, takeLink } from './account-support';

const office = useOffice();
const PATH = '/user/profile';
const NEW_ADDRESS = { email: 'c.clark@court.example', currentPassword: PASSWORD };
const newPassword = (password, currentPassword = PASSWORD) => ({
  password,
  passwordAgain: password,
  currentPassword,
});
let clerk;
beforeEach(async () => {
  await office.takeMail();
  clerk = await office.signIn('clerk');
});

test('names and phones are saved without a password, and role and hat stay', async () => {
  const { hatId } = (await accountOf(office, 'admin')).person;
  const typed = {
    firstName: 'Cleo-Anne',
    mobilePhone: '917.555.0101',
    role: 'administrator',
    hat: hatId,
    hatId,
  };
  const page = await (await clerk.submit(PATH, typed)).follow();
  expect(page.values).toMatchObject({ firstName: 'Cleo-Anne', mobilePhone: '(917) 555-0101' });
  expect(page.facts).toMatchObject({ Role: 'submitter', Job: 'Law Clerk' });
  expect(page.text('.masthead-end')).toMatch(/Cleo-Anne Clark.*Your profile/);
});

test.each([null, 'cleo@court.example'])(
  'with the username %s, one is chosen, and only once',
  async (name) => {
    await office.write((work) =>
      work.updateWhere(User, { id: office.ids.clerk }, { username: name, usernameKey: name }),
    );
    expect((await clerk.submit(PATH)).status).toBe(303);
    expect((await accountOf(office, 'cleo@court.example')).username).toBe(name);
    for (const [username, words] of [
      ['STAFF', 'Another account'],
      ['new@court.example', 'without @'],
    ])
      expect((await clerk.submit(PATH, { username })).errors).toEqual({
        username: expect.stringContaining(words),
      });

    await clerk.submit(PATH, { username: 'cleo' });
    const page = await (await clerk.submit(PATH, { username: 'other' })).follow();
    expect([page.facts.Username, page.$('#username')]).toEqual(['cleo', null]);
    expect(await signsIn(office, 'cleo', PASSWORD)).toBe(true);
  },
);

test('a judge whom the user adds waits for the office, and one who was confirmed stays so', async () => {
  await clerk.submit(PATH, { judges: ['Okafor'] });
  await office.write((work) =>
    work.housekeep("UPDATE chambers_members SET approved_at = '2023-01-02 00:00:00'", []),
  );
  const page = await (await clerk.submit(PATH, { judges: ['Okafor', 'Lindqvist'] })).follow();
  expect(page.text('#judges-hint')).toBe('Waiting for the office to confirm: Lindqvist, Nils.');
  expect((await office.takeMail()).at(-1).text).toContain('Chambers of Lindqvist');
  expect((await clerk.submit(PATH, { judges: [] })).errors).toEqual({ judges: 'Choose at least one judge' });
});

test('a change by the office meanwhile is shown, and both are kept', async () => {
  const form = await clerk.get(PATH);
  await (
    await office.signIn('manager')
  ).submit(`/admin/users/edit/${office.ids.clerk}`, { lastName: 'Clarke' });
  const conflict = await form.submit({ firstName: 'Clio' });
  expect([conflict.status, conflict.text()]).toEqual([409, expect.stringContaining('Edited by Marco Mills')]);
  expect((await (await conflict.submit()).follow()).values).toMatchObject({
    firstName: 'Clio',
    lastName: 'Clarke',
  });
});

describe('a new password', () => {
  test('keeps this session, and ends the others and any mailed link', async () => {
    const elsewhere = await office.signIn('clerk');
    const link = await resetLink(office, 'cleo@court.example');
    expect((await (await clerk.submit(PATH, newPassword(NEW_PASSWORD))).follow()).text('h1')).toBe(
      'Your profile',
    );
    expect((await elsewhere.get(PATH)).location).toBe('/login');
    expect((await office.visitor().get(link)).status).toBe(404);
    expect(await signsIn(office, 'clerk', NEW_PASSWORD)).toBe(true);
  });

  test.each([
    ['password', newPassword('abcdefgh')],
    ['passwordAgain', { ...newPassword(NEW_PASSWORD), passwordAgain: 'other' }],
    ['currentPassword', newPassword(NEW_PASSWORD, 'wrong')],
    ['currentPassword', newPassword(NEW_PASSWORD, '')],
  ])('is refused for a fault in %s, and nothing else is saved', async (name, typed) => {
    const before = await accountOf(office, 'clerk');
    const page = await clerk.submit(PATH, { ...typed, lastName: 'Other' });
    expect([Object.keys(page.errors), page.values.lastName]).toEqual([[name], 'Other']);
    expect(await accountOf(office, 'clerk')).toEqual(before);
  });

  test('cannot be used to guess the present one', async () => {
    for (let tries = 0; tries < 5; tries++) await clerk.submit(PATH, newPassword(NEW_PASSWORD, 'wrong'));
    expect((await clerk.submit(PATH, newPassword(NEW_PASSWORD))).status).toBe(429);
  });
});

describe('a new address', () => {
  test('counts only once its link is confirmed, and the old one is then told', async () => {
    await clerk.submit(PATH, NEW_ADDRESS);
    const [mail] = await office.takeMail();
    const page = await office.visitor().get(mail.links[0]);
    expect([mail.to, await signsIn(office, NEW_ADDRESS.email, PASSWORD)]).toEqual([NEW_ADDRESS.email, false]);

    await page.submit();
    expect(await signsIn(office, NEW_ADDRESS.email, PASSWORD)).toBe(true);
    expect(await signsIn(office, 'cleo@court.example', PASSWORD)).toBe(false);
    expect(await office.takeMail()).toMatchObject([
      { to: 'cleo@court.example', text: expect.stringContaining(NEW_ADDRESS.email) },
    ]);
    expect((await page.submit()).status).toBe(404);
  });

  test('takes with it a username that was the old address', async () => {
    const name = 'cleo@court.example';
    await office.write((work) =>
      work.updateWhere(User, { id: office.ids.clerk }, { username: name, usernameKey: name }),
    );
    await clerk.submit(PATH, NEW_ADDRESS);
    await office.visitor().submit(await takeLink(office));
    expect(await signsIn(office, name, PASSWORD)).toBe(false);
  });

  test('needs the password and a listed domain', async () => {
    await setAccountSettings(office, { domains: ['court.example'] });
    expect(Object.keys((await clerk.submit(PATH, { email: NEW_ADDRESS.email })).errors)).toEqual([
      'currentPassword',
    ]);
    expect(
      Object.keys((await clerk.submit(PATH, { ...NEW_ADDRESS, email: 'c@home.example' })).errors),
    ).toEqual(['email']);
    expect(await office.takeMail()).toEqual([]);
  });

  test('that is someone else’s looks the same to the asker, and gets no link', async () => {
    const page = await (await clerk.submit(PATH, { ...NEW_ADDRESS, email: 'alma@court.example' })).follow();
    expect(page.text('#awaited-email')).toContain('We have sent a mail to alma@court.example');
    expect(await office.takeMail()).toMatchObject([{ to: 'alma@court.example', links: [] }]);
  });

  test('goes to whoever confirms it first', async () => {
    await clerk.submit(PATH, NEW_ADDRESS);
    const slower = await takeLink(office);
    await (await office.signIn('staff')).submit(PATH, NEW_ADDRESS);
    await office.visitor().submit(await takeLink(office));
    expect((await office.visitor().submit(slower)).status).toBe(409);
    expect((await accountOf(office, 'clerk')).person.email).toBe('cleo@court.example');
  });

  test('can be asked for together with a new password', async () => {
    await clerk.submit(PATH, { ...NEW_ADDRESS, ...newPassword(NEW_PASSWORD) });
    await office.visitor().submit(await takeLink(office));
    expect(await signsIn(office, NEW_ADDRESS.email, NEW_PASSWORD)).toBe(true);
  });
});
