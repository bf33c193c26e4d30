import { addEvent, PASSWORD, useOffice } from '#test';
import { accountOf, failSignIns, resetLink, signsIn } from '../../core/test/account-support';

const office = useOffice();
const pageOf = (name) => manager.get(`/admin/users/${office.ids[name]}`);
let manager;
beforeEach(async () => {
  await office.takeMail();
  manager = await office.signIn('manager');
});

test('the list is filtered by words, role, state and judge, and so is its export', async () => {
  await manager.submit(`/admin/users/edit/${office.ids.clerk}`, {
    judges: ['Lindqvist'],
    lastName: '=Clárk',
  });
  await failSignIns(office, 'staff', 6);
  const names = async (query) => (await manager.get(`/admin/users?${query}`)).texts('tbody a');
  expect((await names(''))[0]).toBe('Stone, Sam');
  expect(await names('q=clark+law')).toEqual(['=Clárk, Cleo']);
  expect(await names('role=administrator')).toEqual(['Adler, Alma']);
  expect(await names('state=locked')).toEqual(['Stone, Sam']);
  expect(await names(`judge=${office.ids.lindqvist}`)).toEqual(['=Clárk, Cleo']);
  const lines = (await manager.get('/admin/users.csv?q=cleo')).html.trim().split(/\r?\n/);
  expect(lines.slice(1)).toEqual([
    expect.stringMatching(
      /^"?'=Clárk"?,Cleo,cleo@court.example,clerk,Law Clerk,Lindqvist,submitter,active,$/,
    ),
  ]);
});

test('staff see an account, without its history or any button', async () => {
  const page = await (await office.signIn('staff')).get(`/admin/users/${office.ids.clerk}`);
  expect([page.facts.Hat, page.$('.history'), page.texts('main .btn')]).toEqual(['Law Clerk', null, []]);
});

test('disabling ends sessions and links for good, and enabling also clears a lock', async () => {
  const [staff, link] = [await office.signIn('staff'), await resetLink(office, 'sam@court.example')];
  await failSignIns(office, 'staff', 6);
  const page = await (await (await pageOf('staff')).press('Disable')).follow();
  expect([page.facts.State, await signsIn(office, 'staff', PASSWORD)]).toEqual(['disabled', false]);

  await page.press('Undo');
  expect([(await staff.get('/admin/schedule')).location, (await office.visitor().get(link)).status]).toEqual([
    '/login',
    404,
  ]);
  expect(await signsIn(office, 'staff', PASSWORD)).toBe(true);
});

test('someone who has left is no longer offered, until their account is enabled again', async () => {
  const isOffered = async () =>
    (await manager.get('/admin/schedule/add')).text('#submitter').includes('Clark');
  const page = await (await (await pageOf('clerk')).press('Mark as having left')).follow();
  expect([page.facts.State, await isOffered()]).toEqual(['disabled', false]);
  await page.press('Enable');
  expect(await isOffered()).toBe(true);
});

test.each(['unlock', 'approve', 'chambers', 'resend', 'disable', 'retire', 'enable', 'keep', 'delete'])(
  'a manager may not "%s" an administrator',
  async (verb) => {
    const { _csrf } = (await manager.get('/user/profile')).values;
    const fields = { _csrf, judge: office.ids.okafor, decision: 'approved' };
    expect((await manager.send(`/admin/users/${verb}/${office.ids.admin}`, fields)).text('h1')).toBe(
      'Access denied',
    );
  },
);

test('nobody disables or deletes their own account', async () => {
  for (const verb of ['disable', 'delete'])
    expect((await manager.post(`/admin/users/${verb}/${office.ids.manager}`)).text()).toContain(
      'your own account',
    );
});

test('a claim to chambers shows on the home page to managers, until it is decided once', async () => {
  await (await office.signIn('clerk')).submit('/user/profile', { judges: ['Lindqvist'] });
  await office.takeMail();
  expect((await (await office.signIn('staff')).get('/admin')).$('#approvals')).toBeNull();
  const home = await manager.get('/admin');
  expect(home.text('#approvals')).toContain('Cleo Clark says they work for Judge Lindqvist');

  const after = await (await home.press('Confirm')).follow();
  expect([after.path, after.$('#approvals')]).toEqual(['/admin', null]);
  expect((await home.press('Decline')).status).toBe(409);
  expect(
    await office.count(
      `chambers_members WHERE judge_id = ${office.ids.lindqvist} AND approved_at IS NOT NULL`,
    ),
  ).toBe(1);
  expect(await office.takeMail()).toMatchObject([
    { to: 'cleo@court.example', subject: expect.stringContaining('approved') },
  ]);
});

describe('deleting', () => {
  test('takes an unused account and its person, and leaves word in the history', async () => {
    const people = await office.count('people');
    await (await pageOf('staff')).press('Delete');
    expect([await accountOf(office, 'staff'), await office.count('people')]).toEqual([undefined, people - 1]);
    expect(await office.count("history WHERE action = 'deleted' AND notes LIKE '%Sam Stone%'")).toBe(1);
  });

  test('is neither offered nor done for an account that an event names', async () => {
    const page = await pageOf('staff');
    await addEvent(await office.signIn('staff'));
    expect((await page.press('Delete')).status).toBe(409);
    expect((await pageOf('staff')).text()).not.toContain('Delete');
  });

  test('leaves an interpreter on the roster', async () => {
    const page = await (
      await manager.submit(`/admin/users/add/person/${office.ids.ximena}`, { role: 'staff' })
    ).follow();
    expect((await page.press('Delete')).status).toBe(303);
    expect(await office.count(`interpreters WHERE id = ${office.ids.ximena}`)).toBe(1);
  });
});

test('the settings take domains however they are typed, and name one that is wrong', async () => {
  const [admin, path] = [await office.signIn('admin'), '/admin/configuration/accounts'];
  const refused = await admin.submit(path, {
    domains: 'court.example me@court.example',
    dormantDays: '3',
    secondFactorFrom: 'submitter',
  });
  expect(Object.keys(refused.errors)).toEqual(['domains', 'secondFactorFrom', 'dormantDays']);
  expect(refused.errors.domains).toContain('“me@court.example” is not a domain');
  await admin.submit(path, { domains: '@Court.Example, probation.example;\r\ncourt.example' });
  expect((await manager.get(path)).values.domains).toBe('court.example\nprobation.example');
});
