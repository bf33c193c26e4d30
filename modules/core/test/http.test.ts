import { Database } from '#core';
import { PASSWORD, PLEA, useOffice } from '#test';

const office = useOffice();

test('pages carry security headers that work on plain HTTP', async () => {
  const { headers } = await office.visitor().signIn('staff', PASSWORD);
  expect(headers['content-security-policy']).toMatch(/^default-src 'self';/);
  expect(headers['content-security-policy']).not.toMatch(/upgrade-insecure|script-src/);
  expect(headers).toMatchObject({
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    'cache-control': 'no-store',
  });
  expect(headers['strict-transport-security']).toBeUndefined();
  expect(headers['set-cookie'].join()).toMatch(/office\.session=[^,]*HttpOnly; SameSite=Lax/);
  expect(headers['set-cookie'].join()).not.toMatch(/Secure/);
});

test('behind a TLS proxy, cookies are secure and browsers are told to stay on TLS', async () => {
  const proxied = { 'X-Forwarded-Proto': 'https' };
  const login = await office.visitor().get('/login', proxied);
  const Cookie = login.headers['set-cookie'][0].split(';')[0];
  const { headers } = await office
    .visitor()
    .send('/login', { ...login.values, identity: 'staff', password: PASSWORD }, { ...proxied, Cookie });
  expect(headers['set-cookie']).toEqual([expect.stringMatching(/^office\.session=.*Secure/)]);
  expect(headers['strict-transport-security']).toMatch(/max-age/);
});

test('a forwarded address is not believed from a proxy that is not configured', async () => {
  const visitor = office.visitor();
  const { values } = await visitor.get('/login');
  await visitor.send(
    '/login',
    { ...values, identity: 'staff', password: PASSWORD },
    { 'X-Forwarded-For': '10.1.2.3' },
  );
  expect(await office.select("SELECT address FROM history WHERE action = 'signed in'")).toEqual([
    { address: '127.0.0.1' },
  ]);
});

test('viewing pages writes nothing', async () => {
  const staff = await office.signIn('staff');
  const write = jest.spyOn(office.get(Database), 'write');
  for (const path of [
    '/admin/schedule',
    '/admin/schedule/2023/06/01?language=spanish',
    '/admin/schedule/add',
  ])
    await staff.get(path);
  await office.visitor().get('/login');
  expect(write).not.toHaveBeenCalled();
  write.mockRestore();
});

test.each([
  '/nowhere',
  '/admin/schedule/view/abc',
  '/admin/schedule/view/999',
  '/admin/schedule/2023/02/30',
  '/assets/gone.js',
])('%s is not found', async (path) => {
  const page = await (await office.signIn('staff')).get(path);
  expect([page.status, page.text('h1')]).toEqual([404, 'Page not found']);
});

test('an address that cannot be decoded gets a page', async () => {
  const page = await office.visitor().get('/admin/schedule/view/%E0%A4%A');
  expect([page.status, page.text('h1')]).toEqual([400, 'That request could not be read']);
});

test('an over-large form is refused in plain words', async () => {
  const page = await (
    await office.signIn('staff')
  ).submit('/admin/schedule/add', { ...PLEA, comments: 'x'.repeat(1_100_000) });
  expect([page.status, page.text('h1')]).toEqual([413, 'That was too much to send']);
});

test('a form with endless values is refused too', async () => {
  const page = await office.visitor().post('/login', { identity: Array(10_001).fill('a') });
  expect(page.status).toBe(413);
});

test('/health answers 200 while the database does, and a failure shows no internals', async () => {
  expect((await office.visitor().get('/health')).status).toBe(200);

  await office.get(Database).maintain(['ALTER TABLE write_lock RENAME TO elsewhere']);
  const page = await office.visitor().get('/health');
  await office.get(Database).maintain(['ALTER TABLE elsewhere RENAME TO write_lock']);
  expect([page.status, page.text('h1')]).toEqual([500, 'Something went wrong']);
  expect(page.html).not.toContain('write_lock');
  expect(office.logged.splice(0)).toContainEqual(
    expect.objectContaining({ level: 'error', request: page.text('#reference') }),
  );
});
