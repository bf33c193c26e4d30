import { addEvent, PASSWORD, useOffice } from '#test';
import {
  accountOf,
  choosePassword,
  NEW_PASSWORD,
  resetLink,
  setAccountSettings,
  signsIn,
  takeLink,
} from '../../core/test/account-support';

const office = useOffice();
const NORA = {
  firstName: 'Nora',
  lastName: 'Neal',
  email: 'nora@court.example',
  hat: 'Interpreters Office staff',
  role: 'staff',
};
const edit = (name) => `/admin/users/edit/${office.ids[name]}`;
const invite = (fields) => manager.submit('/admin/users/add', { ...NORA, ...fields });
let manager;
beforeEach(async () => {
  await office.takeMail();
  manager = await office.signIn('manager');
});

describe('an invitation', () => {
  test('lets its reader alone choose the password, for a week', async () => {
    const page = await (await invite({ username: 'nora', password: PASSWORD })).follow();
    expect(page.facts).toMatchObject({ State: 'unverified', Role: 'staff', Username: 'nora' });
    expect(await signsIn(office, 'nora', PASSWORD)).toBe(false);

    const link = await takeLink(office);
    office.passMinutes(6 * 24 * 60);
    const { visitor } = await choosePassword(office, link);
    expect((await visitor.get('/admin/schedule')).status).toBe(200);
    expect(await signsIn(office, 'nora', NEW_PASSWORD)).toBe(true);
  });

  test('is sent again on request, and to a corrected address, each time voiding the last', async () => {
    const page = await (await invite()).follow();
    const links = [await takeLink(office)];
    await page.press('Send a new link');
    links.push(await takeLink(office));
    await manager.submit(page.path.replace('users/', 'users/edit/'), { email: 'n.neal@court.example' });
    links.push(await takeLink(office));
    const statuses = [];
    for (const link of links) statuses.push((await office.visitor().get(link)).status);
    expect(statuses).toEqual([404, 404, 200]);
  });

  test.each([
    ['role', { role: 'administrator' }],
    ['role', { role: 'submitter' }],
    ['role', { hat: 'USPO' }],
    ['judges', { hat: 'Law Clerk', role: 'submitter' }],
    ['hat', { hat: 'staff court interpreter' }],
    ['email', { email: 'SAM@court.example' }],
    ['username', { username: 'Staff' }],
    ['username', { username: 'someone@court.example' }],
  ])('is refused on %s for %j', async (name, fields) => {
    expect(Object.keys((await invite(fields)).errors)).toEqual([name]);
    expect(await office.takeMail()).toEqual([]);
  });

  test('gives a staff interpreter on the roster one account, and warns before renaming them', async () => {
    const warned = await invite({ email: 'ximena@court.example', hat: 'staff court interpreter' });
    expect(warned.warnings).toEqual([expect.stringContaining('will belong to Ximena Núñez')]);

    const path = `/admin/users/add/person/${office.ids.ximena}`;
    const { location } = await manager.submit(path, { role: 'manager' });
    expect((await manager.get(`/admin/users/person/${office.ids.ximena}`)).location).toBe(location);
    const again = await manager.submit(path, { role: 'staff', email: 'x@court.example' });
    expect(again.errors).toEqual({ lastName: 'This person already has an account' });
  });

  test('warns before adding a second person at an address that is on file', async () => {
    const { warnings } = await invite({ email: 'ximena@court.example' });
    expect(warnings).toEqual([expect.stringContaining('adds a second person')]);
  });

  test('outside the listed domains is a warning, and the office’s choice of judge needs no approval', async () => {
    await setAccountSettings(office, { domains: ['court.example'] });
    const warned = await invite({
      email: 'nora@home.example',
      hat: 'Law Clerk',
      role: 'submitter',
      judges: 'Okafor',
    });
    expect(warned.status).toBe(409);
    expect((await (await warned.press('Send the invitation anyway')).follow()).texts('#chambers li')).toEqual(
      ['Okafor, Adaeze'],
    );
  });
});

describe('an edit', () => {
  test('above one’s level is denied, and saves nothing', async () => {
    const before = await accountOf(office, 'admin');
    const { values } = await (await office.signIn('admin')).get(edit('admin'));
    const posted = await manager.send(edit('admin'), {
      ...values,
      _csrf: (await manager.get(edit('staff'))).values._csrf,
      email: 'mine@court.example',
    });
    expect([(await manager.get(edit('admin'))).status, posted.text('h1')]).toEqual([403, 'Access denied']);
    expect((await manager.get(`/admin/users/${office.ids.admin}`)).texts('main .btn')).toEqual([]);
    expect({ ...(await accountOf(office, 'admin')), lastLoginAt: null }).toEqual(before);
  });

  test('cannot raise anyone above the editor, and a new role counts at once', async () => {
    const staff = await office.signIn('staff');
    expect(Object.keys((await manager.submit(edit('manager'), { role: 'administrator' })).errors)).toEqual([
      'role',
    ]);
    const page = await (await manager.submit(edit('staff'), { role: 'manager' })).follow();
    expect(page.text('.history li')).toMatch(/Edited by Marco Mills.*Role.*staff.*manager/);
    expect((await staff.get('/admin/users/add')).status).toBe(200);
  });

  test('of the address tells the old one and the new, and ends links and sessions', async () => {
    const [staff, link] = [await office.signIn('staff'), await resetLink(office, 'sam@court.example')];
    await manager.submit(edit('staff'), { email: 's.stone@court.example' });
    const text = expect.stringMatching(/Marco Mills changed the address/);
    expect(await office.takeMail()).toMatchObject([
      { to: 'sam@court.example', text },
      { to: 's.stone@court.example', text },
    ]);
    expect([
      (await office.visitor().get(link)).status,
      (await staff.get('/admin/schedule')).location,
    ]).toEqual([404, '/login']);
  });

  test('of one’s own address is sent to the profile, which asks for the password', async () => {
    expect((await manager.submit(edit('manager'), { email: 'm@court.example' })).errors.email).toContain(
      'profile',
    );
  });

  test('cannot change the hat of someone who has asked for an event', async () => {
    await addEvent(manager, { hat: 'Law Clerk', submitter: (await accountOf(office, 'clerk')).personId });
    expect((await manager.submit(edit('clerk'), { hat: 'USPO' })).errors.hat).toContain('must keep that hat');
  });

  test('lets a staff interpreter become a contractor, and nothing else', async () => {
    const { location } = await manager.submit(`/admin/users/add/person/${office.ids.ximena}`, {
      role: 'staff',
    });
    const path = location.replace('users/', 'users/edit/');
    expect(Object.keys((await manager.submit(path, { hat: NORA.hat })).errors)).toEqual(['hat']);
    expect((await manager.submit(path, { hat: 'contract court interpreter' })).status).toBe(303);
  });

  test('from a form that was open cannot bring back a judge who was declined', async () => {
    await (await office.signIn('clerk')).submit('/user/profile', { judges: ['Lindqvist'] });
    const form = await manager.get(edit('clerk'));
    await (await manager.get('/admin/users')).press('Decline');
    const conflict = await form.submit({ firstName: 'Clio' });
    expect([conflict.status, conflict.values.judges, conflict.values.firstName]).toEqual([
      409,
      undefined,
      'Clio',
    ]);
  });
});

describe('the last administrator', () => {
  test('cannot be demoted, disabled or deleted, and one who is only invited is no successor', async () => {
    const admin = await office.signIn('admin');
    await admin.submit('/admin/users/add', { ...NORA, role: 'administrator' });
    expect((await admin.submit(edit('admin'), { role: 'manager' })).errors.role).toContain(
      'last administrator',
    );
    for (const verb of ['disable', 'delete'])
      expect((await admin.post(`/admin/users/${verb}/${office.ids.admin}`)).text()).toContain(
        'last administrator',
      );

    await choosePassword(office, await takeLink(office));
    expect((await admin.submit(edit('admin'), { role: 'manager' })).status).toBe(303);
  });

  test('remains when two step down at the same moment', async () => {
    const admin = await office.signIn('admin');
    await admin.submit(edit('manager'), { role: 'administrator' });
    const forms = [await admin.get(edit('admin')), await manager.get(edit('manager'))];
    await Promise.all(forms.map((form) => form.submit({ role: 'staff' })));
    expect(await office.count("users WHERE role = 'administrator'")).toBe(1);
  });
});
