import { Router } from '#mvc';
import { addEvent, useOffice } from '#test';
import { ACCESS, ROLES } from './access-table';

const office = useOffice();
const routes = () => office.get(Router).routes;
const labelOf = ({ method, name }) => `${method} ${name}`;
const urlOf = ({ path }) =>
  path
    .replace(':year', '2023')
    .replace(/:(month|day)/g, '05')
    .replace(':date', '2023-05-15')
    .replace(':format', 'csv')
    .replace(/[:*]\w+/g, '999999');

test('the access table names every route, and no other', () => {
  expect(routes().map(labelOf).sort()).toEqual([...ACCESS.keys()].sort());
});

test.each(Object.entries(ROLES))(
  'every route lets %s in or not, as the table says',
  async (role, username) => {
    const visitor = username ? await office.signIn(username) : office.visitor();
    const _csrf = await visitor.token();
    const [found, expected] = [{}, {}];
    for (const route of routes().filter(({ name }) => name !== 'logout')) {
      const page = await (route.method === 'GET'
        ? visitor.get(urlOf(route))
        : visitor.send(urlOf(route), { _csrf }));
      const isRefused = username
        ? page.status === 403 && page.text('h1') === 'Access denied'
        : page.location === '/login' && route.name !== 'home';
      found[labelOf(route)] = isRefused
        ? 'refused'
        : page.status < 500 && page.status !== 403
          ? 'allowed'
          : page.status;
      expected[labelOf(route)] = ACCESS.get(labelOf(route)).includes(role) ? 'allowed' : 'refused';
    }
    expect(found).toEqual(expected);
  },
);

test('every write is refused with no CSRF token, a made-up one or another user’s', async () => {
  const [admin, clerk] = [await office.signIn('admin'), await office.signIn('clerk')];
  const tokens = [{}, { _csrf: `${office.ids.admin}.a.b` }, { _csrf: await clerk.token() }];
  for (const route of routes().filter(({ method }) => method === 'POST')) {
    const visitor = ACCESS.get(labelOf(route)).includes('administrator') ? admin : clerk;
    for (const token of visitor === admin ? tokens : tokens.slice(0, 2)) {
      const page = await visitor.send(urlOf(route), token);
      expect([route.name, page.status, page.text('#advice')]).toEqual([
        route.name,
        403,
        expect.stringContaining('another session'),
      ]);
    }
  }
  expect(await office.count("history WHERE channel = 'change' AND user_id IS NOT NULL")).toBe(0);
});

test('a denial is logged and changes nothing, while a hidden button logs nothing', async () => {
  const staff = await office.signIn('staff');
  const id = await addEvent(staff);
  const denials = () => office.select("SELECT user_id AS userId FROM history WHERE action = 'access denied'");
  expect((await staff.get('/admin/schedule')).texts('nav a')).not.toContain('Settings');
  expect(await denials()).toEqual([]);

  const page = await (await office.signIn('clerk')).post(`/admin/schedule/delete/${id}`);
  expect(page.text()).toContain('Sign in as someone else');
  expect(await denials()).toEqual([{ userId: office.ids.clerk }]);
  expect(await office.count('events WHERE deleted_at IS NULL')).toBe(1);
});
