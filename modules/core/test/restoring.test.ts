import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database, withConnection } from '#core';
import { addEvent, adminCli, newStorage, seedSampleCourt, spawnCli, TestOffice } from '#test';

let office, storage, options, name, ids, links;
const run = (...words) => adminCli(storage.environment, words);
const start = async () => (office = await new TestOffice().start({ storage }));
const stop = async () => (office = await office?.stop({ keepStorage: true }));
const linkStatuses = () => Promise.all(links.map(async (link) => (await office.visitor().get(link)).status));

/** After the backup, an event is added, a waiting mail goes, Boris's links are revoked and the clerk is disabled. */
beforeEach(async () => {
  storage = await newStorage();
  ids = await seedSampleCourt(await start());
  ({ options } = office.get(Database));
  const admin = await office.signIn('admin');
  await addEvent(admin);
  await admin.submit(`/admin/interpreters/${ids.boris}/vault`, { secretTaxpayerNumber: '000-45-6789' });
  for (const id of [ids.boris, ids.yolanda]) await admin.post(`/admin/interpreters/links/${id}/mail`);
  name = path.basename(/is (\S+)/.exec((await run('db:backup')).out)[1]);

  links = (await office.takeMail()).map((mail) => mail.links[0]);
  await addEvent(admin, { time: '2' });
  await admin.post(`/admin/interpreters/links/${ids.boris}/revoke`);
  await (await admin.get(`/admin/users/${ids.clerk}`)).press('Disable');
});
afterEach(async () => (await stop(), storage.remove()));

test('an office is not replaced unasked, nor while it is open, and a wrong name says where we looked', async () => {
  expect((await run('db:restore', name)).error).toMatch(/only into an empty office.*add --replace/);
  expect((await run('db:restore', '--replace', name)).error).toContain('Stop the server first');
  expect((await run('db:restore', 'old.gz')).error).toMatch(
    new RegExp(`^There is no file .*backups/old.gz. .*${name}`),
  );
  expect(await office.count('events')).toBe(2);
});

test('--replace keeps the old data aside, and takes back nothing that has left the office', async () => {
  await stop();
  const { status, out } = await run('db:restore', '--replace', name);
  expect([status, out]).toEqual([
    0,
    expect.stringContaining('1 revoked or used link, 1 disabled account, and 2 mails'),
  ]);
  expect(out).not.toContain('Warning');

  await start();
  expect([await office.count('events'), await linkStatuses(), await office.takeMail()]).toEqual([
    1,
    [404, 200],
    [],
  ]);
  await expect(office.signIn('clerk')).rejects.toThrow();
  const admin = await office.signIn('admin');
  expect(await addEvent(admin, { time: '3' })).toBe(3);
  expect((await admin.get('/admin/log?subject=backup')).text('tbody')).toContain('restored');

  const keptIn = /old data is in (\S+)\.\n/.exec(out)[1];
  const aside = await newStorage({ database: 'sqlite' });
  if (options.url) await adminCli(aside.environment, ['db:restore', keptIn]);
  const dataDirectory = options.url ? aside.environment.DATA_DIR : keptIn;
  const old = await withConnection({ ...options, url: undefined, dataDirectory }, (source) =>
    source.query('SELECT id FROM events'),
  );
  await aside.remove();
  expect(old).toHaveLength(2);
});

test('a restore that is killed half-way leaves no empty office in service, and the next one loses nothing', async () => {
  await stop();
  const child = spawnCli(storage.environment, ['db:restore', '--replace', name]);
  let said = '';
  child.stdout.on('data', (chunk) => (said += chunk));
  const hasBegun = () =>
    said.includes('has been copied') || fs.existsSync(path.join(options.dataDirectory, 'restoring'));
  while (!hasBegun() && child.exitCode === null) await sleep(5);
  await sleep(options.url ? 300 : 0);
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect((await run('db:migrate')).error.includes('was interrupted')).toBe(Boolean(options.url));

  const { out } = await run('db:restore', '--replace', name);
  expect(out).toContain('1 revoked or used link');
  expect(out).toContain(/copied to (\S+)\. /.exec(said)?.[1] ?? 'replaced-');
  await start();
  expect(await linkStatuses()).toEqual([404, 200]);
});

test('an office too damaged to read is replaced too, with an offer to revoke every link', async () => {
  await stop();
  if (options.url) await withConnection(options, (source) => source.query('DROP TABLE personal_links'));
  else fs.writeFileSync(path.join(options.dataDirectory, 'office.sqlite'), 'garbage '.repeat(1000));
  expect((await run('db:restore', name)).error).toContain('add --replace');
  expect((await run('db:restore', '--replace', name)).out).toMatch(/holds 2 links[^]*run admin:revoke-links/);
  await start();
  expect(await linkStatuses()).toEqual([200, 200]);
  expect((await run('admin:revoke-links')).out).toContain('Revoked 2 links');
  expect(await linkStatuses()).toEqual([404, 404]);
});

test('a damaged backup replaces nothing', async () => {
  await stop();
  fs.truncateSync(path.join(options.dataDirectory, 'backups', name), 500);
  expect((await run('db:restore', '--replace', name)).status).toBe(1);
  expect(await (await start()).count('events')).toBe(2);
});

test('a restore on another machine names the keys that were left behind', async () => {
  const elsewhere = await newStorage();
  const { out } = await adminCli(elsewhere.environment, [
    'db:restore',
    path.join(options.dataDirectory, 'backups', name),
  ]);
  await elsewhere.remove();
  expect(out).toMatch(/Warning: The office’s key .*keys.office\.key.*2 waiting mails/);
  expect(out).toMatch(/Warning: The vault’s key .*keys.vault\.key is missing/);
});
