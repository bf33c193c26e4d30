import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Database } from '#core';
import { PLEA, Visitor } from '#test';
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
  expect([refused.status, refused.text('h1')]).toEqual([503, 'The database is not available']);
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
