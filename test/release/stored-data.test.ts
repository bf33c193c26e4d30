import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { TOTP } from 'otpauth';
import { adminCli, describeWithMariaDb } from '#test';
import { answersOf } from './answers';
import { Release } from './release';

/** What an upgrade rewrites on purpose. The tests below show that each still does its job. */
const REWRITTEN = ['import_uploads', 'outbox.secret_links', 'second_factors.secret'];

function opensWhole(release, open) {
  const secrets = release.read('secrets.json');
  let office;
  beforeAll(async () => (office = await open()));
  afterAll(() => office.stop());

  test('has every row and value that was stored', async () => {
    const portable = (value) =>
      value instanceof Date ? value.toISOString().replace('T', ' ').slice(0, -1) : value;
    const lines = gunzipSync(fs.readFileSync(release.file('office.backup.gz')))
      .toString()
      .trim()
      .split('\n');
    const batches = lines
      .map((line) => JSON.parse(line))
      .filter(({ table }) => table && !REWRITTEN.includes(table));
    expect(batches.length).toBeGreaterThan(40);
    for (const { table, columns, rows } of batches) {
      const kept = columns.filter((column) => !REWRITTEN.includes(`${table}.${column}`));
      const found = await office.select(`SELECT ${kept.map((column) => `\`${column}\``)} FROM ${table}`);
      const present = new Set(found.map((row) => JSON.stringify(Object.values(row).map(portable))));
      const stored = rows.map((row) => JSON.stringify(kept.map((column) => row[columns.indexOf(column)])));
      expect([table, stored.filter((row) => !present.has(row))]).toEqual([table, []]);
    }
  });

  test('gives the same reports, fees and confirmations', async () => {
    expect(await answersOf(office, secrets.password)).toMatchObject(release.read('answers.json'));
  });

  test('opens the vault with its key', async () => {
    const admin = office.visitor();
    await admin.signIn('admin', secrets.password);
    const { interpreterId, taxpayerNumber } = secrets.vault;
    const page = await admin.submit(`/admin/interpreters/${interpreterId}/vault/reveal`, {
      password: secrets.password,
    });
    expect(page.text()).toContain(taxpayerNumber);
  });

  test('takes the same authenticator and recovery codes', async () => {
    const { username, secret, recoveryCode } = secrets.secondFactor;
    for (const token of [new TOTP({ secret }).generate({ timestamp: office.now.getTime() }), recoveryCode]) {
      const form = await (await office.visitor().signIn(username, secrets.password)).follow();
      expect([form.path, (await form.submit({ token })).status]).toEqual(['/login/code', 303]);
    }
  });

  test('keeps its links working, and sends the mail that was waiting', async () => {
    for (const link of secrets.startingPoints.anonymous)
      expect([link, (await office.visitor().get(link)).status]).toEqual([link, 200]);
    expect((await office.takeMail()).map(({ text }) => text)).toContainEqual(
      expect.stringContaining(secrets.waitingLink),
    );
  });
}

async function movedToMariaDb(release) {
  const storage = await release.storageWithSqliteFile();
  const file = path.join(storage.folder, 'moved.gz');
  expect((await adminCli(storage.environment, ['db:backup', file])).status).toBe(0);
  return release.openBackup('mariadb', file).finally(storage.remove);
}

describe.each(Release.all())('the office of $name', (release) => {
  test('is left as it is by db:backup, which says what such a backup holds', async () => {
    const storage = await release.storageWithSqliteFile();
    const { out } = await adminCli(storage.environment, ['db:backup']);
    const file = fs.readFileSync(path.join(storage.environment.DATA_DIR, 'office.sqlite'));
    await storage.remove();
    expect([out, file.equals(fs.readFileSync(release.file('office.sqlite')))]).toEqual([
      expect.stringMatching(/left as it is.*in clear/),
      true,
    ]);
  });

  describe('as its SQLite file', () => opensWhole(release, () => release.openSqliteFile()));
  describe('as its backup, on SQLite', () => opensWhole(release, () => release.openBackup('sqlite')));
  describeWithMariaDb('as its backup, on MariaDB', () =>
    opensWhole(release, () => release.openBackup('mariadb')),
  );
  describeWithMariaDb('as its SQLite file, moved to MariaDB', () =>
    opensWhole(release, () => movedToMariaDb(release)),
  );
});
