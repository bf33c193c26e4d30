import { Catalog, named, People, Person, User, withPersonKeys } from '#core';
import { PASSWORD, useOffice } from '#test';
import {
  accountOf,
  ANA,
  choosePassword,
  failSignIns,
  LibraryModule,
  NEW_PASSWORD,
  register,
  setAccountSettings,
  signsIn,
  stateFor,
  takeLink,
} from './account-support';

const office = useOffice({ modules: [LibraryModule] });
const send = (fields) => office.visitor().submit('/user/register', { ...ANA, ...fields });
const offered = async () => (await office.get(People).offered()).map(({ name }) => name);
beforeEach(() => office.takeMail());

describe('with listed domains', () => {
  beforeEach(() => setAccountSettings(office, { domains: ['court.example'] }));

  test('the mailed link makes the account active, and signs its owner in', async () => {
    const link = await register(office, { email: 'Ana@COURT.example' });
    expect(await stateFor(office, ANA.email)).toBe('unverified');
    expect(await offered()).not.toContain('Ruiz, Ana-María');

    const { visitor } = await choosePassword(office, link);
    expect((await visitor.get('/user/profile')).facts).toMatchObject({ Job: 'USPO', Role: 'submitter' });
    expect(await offered()).toContain('Ruiz, Ana-María');
    expect(await signsIn(office, ANA.email, NEW_PASSWORD)).toBe(true);
    expect(await office.takeMail()).toEqual([]);
  });

  test.each(['a@x.court.example', 'a@court.example.org', 'a@notcourt.example'])(
    '%s is refused',
    async (email) => {
      expect((await send({ email })).errors).toEqual({
        email: 'Use your work address, ending in @court.example',
      });
    },
  );

  test('chambers staff name a judge, which is only a claim until the office confirms it', async () => {
    expect((await send({ hat: 'Law Clerk' })).errors).toEqual({ judges: 'Choose at least one judge' });
    await choosePassword(office, await register(office, { hat: 'Law Clerk', judges: 'Okafor' }));
    const { personId } = await accountOf(office, ANA.email);
    expect(
      await office.select('SELECT judge_id, approved_at FROM chambers_members WHERE person_id = ?', [
        personId,
      ]),
    ).toEqual([{ judge_id: office.ids.okafor, approved_at: null }]);
    expect(await office.takeMail()).toMatchObject([
      { to: 'office@court.example', text: expect.stringContaining('Chambers of Okafor') },
    ]);
  });

  test('someone on file keeps their record, which stays untouched until the address is proved', async () => {
    const hatId = named((await office.get(Catalog).lists()).hats.all, 'Law Clerk').id;
    const onFile = withPersonKeys({ firstName: 'Ana', lastName: 'Ruiz Soto', email: ANA.email, hatId });
    const id = await office.write((work) => work.insert(Person, onFile));
    const people = await office.count('people');
    const link = await register(office, { hat: 'Law Clerk', judges: 'Okafor', officePhone: '2125550142' });
    expect(await office.count(`people WHERE id = ${id} AND version = 1`)).toBe(1);

    await choosePassword(office, link);
    const { person } = await accountOf(office, ANA.email);
    expect(person).toMatchObject({ id, lastName: 'Ruiz Soto', officePhone: '(212) 555-0142' });
    expect(await office.count('people')).toBe(people);
    expect(await office.count(`chambers_members WHERE person_id = ${id} AND approved_at IS NULL`)).toBe(1);
  });
});

test('with no list, a verified account waits for the office, and trying meanwhile does not lock it', async () => {
  const answer = await choosePassword(office, await register(office, { email: 'ana@anywhere.example' }));
  expect((await answer.follow()).text('h1')).toBe('Waiting for the office');
  await failSignIns(office, 'ana@anywhere.example', 6);
  expect(await signsIn(office, 'ana@anywhere.example', NEW_PASSWORD)).toBe(false);
  expect(await office.takeMail()).toMatchObject([{ to: 'office@court.example' }]);

  await (await (await office.signIn('manager')).get('/admin')).press('Approve');
  expect(await office.takeMail()).toMatchObject([
    { to: 'ana@anywhere.example', subject: 'Your account is ready' },
  ]);
  expect(await signsIn(office, 'ana@anywhere.example', NEW_PASSWORD)).toBe(true);
});

test('an address that has an account gets the same page, and only its mailbox learns why', async () => {
  const before = await accountOf(office, 'admin');
  const [taken, free] = [await send({ email: 'alma@court.example' }), await send()];
  expect([taken.status, taken.location]).toEqual([free.status, free.location]);
  expect((await office.takeMail())[0]).toMatchObject({
    to: 'alma@court.example',
    text: expect.stringContaining('already has an account'),
  });
  expect(await accountOf(office, 'admin')).toEqual(before);
});

test('a registrant cannot choose a role, a record, a password or an office hat', async () => {
  await register(office, {
    role: 'administrator',
    id: office.ids.admin,
    personId: office.ids.roe,
    password: PASSWORD,
  });
  const account = await accountOf(office, ANA.email);
  expect(account).toMatchObject({ role: 'submitter', passwordHash: null, person: { lastName: 'Ruiz' } });
  const { hatId } = (await accountOf(office, 'admin')).person;
  expect(Object.keys((await send({ hat: hatId })).errors)).toEqual(['hat']);
});

test('registering again replaces the details and the link, and no mail repeats what was typed', async () => {
  await send({ lastName: 'Visit spam.example' });
  const [first] = await office.takeMail();
  expect(first.text + first.html).not.toContain('spam.example');
  const second = await register(office, { lastName: '<b>Ruiz</b>' });
  expect((await office.visitor().get(first.links[0])).status).toBe(404);
  expect((await office.visitor().get(second)).text('main strong')).toBe('Ana-María <b>Ruiz</b>');
});

test('an expired link can be asked for again', async () => {
  const link = await register(office);
  office.passMinutes(24 * 60);
  expect((await office.visitor().get(link)).status).toBe(404);
  await office.visitor().submit('/user/resend', { email: ANA.email });
  await choosePassword(office, await takeLink(office));
  expect(await stateFor(office, ANA.email)).toBe('awaiting approval');
});

test.each([
  ['used', true],
  ['unused', false],
])('a link that was %s does nothing for an account that has been disabled', async (_, isUsed) => {
  const link = await register(office);
  const form = await office.visitor().get(link);
  if (isUsed) await choosePassword(office, link);
  const { id } = await accountOf(office, ANA.email);
  await office.write((work) => work.updateWhere(User, { id }, { disabledAt: work.now }));
  expect((await form.submit({ password: PASSWORD, passwordAgain: PASSWORD })).status).toBe(404);
  expect(await stateFor(office, ANA.email)).toBe('disabled');
});

test('two registrations at once make one account', async () => {
  const users = await office.count('users');
  await Promise.all([send(), send()]);
  expect(await office.count('users')).toBe(users + 1);
});

test('a registration that is never verified is forgotten after 30 days', async () => {
  await register(office, { email: 'typo@court.example' });
  await choosePassword(office, await register(office));
  const people = await office.count('people');
  office.passMinutes(29 * 24 * 60);
  await office.runJobs();
  expect(await office.count('people')).toBe(people);
  office.passMinutes(2 * 24 * 60);
  await office.runJobs();
  expect(await accountOf(office, 'typo@court.example')).toBeUndefined();
  expect(await office.count('people')).toBe(people - 1);
});

test('the sign-in page offers registration', async () => {
  expect((await office.visitor().get('/login')).texts('main a')).toContain('Register');
});

describe('with the requests module off', () => {
  const closed = useOffice({ config: { modules: { requests: false } } });

  test('registration is closed, and is not offered', async () => {
    const visitor = closed.visitor();
    expect((await visitor.get('/user/register')).text()).toContain('Registration is closed');
    expect((await visitor.post('/user/register', ANA)).status).toBe(404);
    expect((await visitor.get('/login')).texts('main a')).not.toContain('Register');
  });
});
