import fs from 'node:fs';
import path from 'node:path';
import { adminCli, newStorage, PASSWORD, serve, Visitor } from '#test';

let storage;
beforeEach(async () => (storage = await newStorage()));
afterEach(() => storage.remove());

const run = (line, input = '', environment = {}) =>
  adminCli({ ...storage.environment, ...environment }, line.split(' '), input);
const CREATE =
  'setup:create-admin-user --username alma --email alma@court.example --first-name Alma --last-name Adler --password-stdin';

test('a new server prints its setup link, and stops cleanly', async () => {
  const server = await serve(storage.environment);
  const page = await new Visitor(server.url).get(/\/setup\S+/.exec(server.out)[0]);
  expect([page.text('h1'), await server.stop()]).toEqual(['Set up your office', 0]);
});

test('an administrator is made, locked out, unlocked and given a new password, all beside a running server', async () => {
  expect(await run(CREATE, `${PASSWORD}\n`)).toMatchObject({ status: 0, error: '' });
  const server = await serve(storage.environment);
  const tryWith = async (password) => (await new Visitor(server.url).signIn('alma', password)).status;
  try {
    expect(server.out).not.toContain('setup');
    expect(await tryWith(PASSWORD)).toBe(303);
    for (let tries = 0; tries < 6; tries++) await tryWith('wrong');

    expect((await run('admin:user-password ALMA@court.example quiet-harbor-lantern')).out).toContain(
      'still locked',
    );
    expect(await tryWith('quiet-harbor-lantern')).toBe(422);
    expect((await run('admin:unlock-user alma')).out).toContain('is unlocked');
    expect((await run('admin:unlock-user nobody')).error).toMatch(
      /^No account has the username .* "nobody"\.\n$/,
    );
    expect([await tryWith(PASSWORD), await tryWith('quiet-harbor-lantern')]).toEqual([422, 303]);
  } finally {
    await server.stop();
  }
});

test.each([
  ['setup:create-admin-user', {}, /^Username is missing\. Pass --username.*\n$/],
  [CREATE, {}, /^Password: .*\n$/],
  ['demo:seed --events many', {}, /^--events: Enter a whole number.*\n$/],
  ['db:migrate', { DATABASE_URL: 'postgres://host/office' }, /^environment variable DATABASE_URL: .*\n$/],
  ['no:such-command', {}, /unknown command/],
])('"%s" fails in a sentence', async (line, environment, message) => {
  expect(await run(line, 'short', environment)).toMatchObject({
    status: 1,
    error: expect.stringMatching(message),
  });
});

test.each([
  'db:backup',
  'admin:user-password alma secret',
  'admin:unlock-user alma',
  'admin:reset-second-factor alma',
  'admin:revoke-links',
  'vault:rotate-key',
])('"%s" says where it looked for an office, and creates none', async (line) => {
  const { DATA_DIR, DATABASE_URL } = storage.environment;
  const { status, error } = await run(line);
  expect([status, error]).toEqual([1, expect.stringMatching(/^There is no office in /)]);
  expect(error).toContain(DATABASE_URL ? path.basename(DATABASE_URL) : DATA_DIR);
  expect([fs.existsSync(DATA_DIR), (await run(line)).error]).toEqual([false, error]);
});

test('a backup of an office without users warns, and only its owner can read a SQLite file', async () => {
  const { DATA_DIR } = storage.environment;
  fs.mkdirSync(DATA_DIR, { mode: 0o755 });
  await run('db:migrate', '', { DATABASE_URL: '' });
  expect((await run('db:backup', '', { DATABASE_URL: '' })).out).toContain(
    'Warning: that office has no users',
  );
  expect(fs.statSync(path.join(DATA_DIR, 'office.sqlite')).mode & 0o077).toBe(0);
});

test('config:show gives sources, masks secrets and needs no database', async () => {
  const { out } = await run('config:show', '', { DATABASE_URL: 'mysql://office:s3cret@127.0.0.1:9/office' });
  expect(out).toMatch(
    /database\.url: "mysql:\/\/office:\*+@127\.0\.0\.1:9\/office" +# environment variable DATABASE_URL/,
  );
  expect(out).toMatch(/security\.bcryptCost: 4 +# .*global\.yaml/);
});

test('--help opens nothing', async () => {
  expect(await run('demo:seed --help')).toMatchObject({
    status: 0,
    out: expect.stringContaining('--events <number>'),
  });
  expect(fs.existsSync(path.join(storage.folder, 'data'))).toBe(false);
});
