import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Database } from '#core';
import { adminCli, PLEA, Visitor } from '#test';
import { numberedEvent, signInTo, useRealOffice } from './real-office';

const real = useRealOffice({ database: 'sqlite' });

test('a full disk is reported, by /health too, and every save after it is on disk', async () => {
  await real.inspector.get(Database).maintain(['PRAGMA wal_checkpoint(TRUNCATE)']);
  const server = await real.serve();
  const limitFilesTo = (bytes) =>
    execFileSync('prlimit', [`--pid=${server.pid}`, `--fsize=${bytes}:unlimited`]);
  const health = async () => (await new Visitor(server.url).get('/health')).status;
  const staff = await signInTo(server);
  const form = await staff.get('/admin/schedule/add');
  const save = (number, fields = {}) => form.submit({ ...PLEA, ...numberedEvent(number), ...fields });

  limitFilesTo(fs.statSync(path.join(real.storage.environment.DATA_DIR, 'office.sqlite-wal')).size + 10_000);
  const refused = await save(1);
  expect([refused.status, refused.text('h1')]).toEqual([503, 'Nothing was saved']);
  expect([await health(), await health(), (await staff.get('/admin/schedule')).status]).toEqual([
    503, 503, 200,
  ]);

  limitFilesTo('unlimited');
  expect(await health()).toBe(200);
  expect((await save(2, { date: '3/14/2100' })).status).toBe(409);
  for (const number of [3, 4, 5, 6, 7]) expect((await save(number)).status).toBe(303);
  await server.stop('SIGKILL');
  const stored = await real.inspector.select('SELECT comments FROM events ORDER BY id');
  expect(stored.map(({ comments }) => comments)).toEqual([3, 4, 5, 6, 7].map((number) => `Write ${number}`));
});

test('a log that can’t be written costs only its lines', async () => {
  const server = await real.serve({ LOG_LEVEL: 'debug' }, ['sh', '-c', 'exec "$@" 2>/dev/full', 'sh']);
  const staff = await signInTo(server);
  for (const number of [1, 2, 3])
    expect((await staff.submit('/admin/schedule/add', { ...PLEA, ...numberedEvent(number) })).status).toBe(
      303,
    );
});

test('a damaged file is called so, by the page, /health and a backup', async () => {
  const { environment } = real.storage;
  await real.inspector.get(Database).maintain(['PRAGMA wal_checkpoint(TRUNCATE)']);
  const file = path.join(environment.DATA_DIR, 'office.sqlite');
  const damage = `fs.writeSync(fs.openSync(process.argv[1], 'r+'), Buffer.alloc(4096, 7), 0, 4096, process.argv[2] * 4096)`;
  const trees = await real.inspector.select("SELECT rootpage FROM sqlite_master WHERE tbl_name = 'notes'");
  // In another process, since closing the file in this one would drop SQLite's locks on it.
  for (const { rootpage } of trees)
    execFileSync(process.execPath, ['-e', damage, file, String(rootpage - 1)]);
  const server = await real.serve();
  const page = await (await signInTo(server)).get('/admin/schedule');
  expect([page.text('h1'), (await new Visitor(server.url).get('/health')).status]).toEqual([
    'The database file is damaged',
    503,
  ]);
  expect((await adminCli(environment, ['db:backup'])).error).toMatch(/file is damaged.*db:restore --replace/);
});
