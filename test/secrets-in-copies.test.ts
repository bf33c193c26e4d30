import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { TOTP } from 'otpauth';
import { Database } from '#core';
import { adminCli, PASSWORD, seedSampleCourt, TestOffice, useOffice } from '#test';
import { Release } from './release/release';
import { tablesOf } from './support/snapshot';

const SSN = '000-98-7654';
const ROSTER = `Name,Languages,SSN\nAl Yu,Thai,${SSN}\n`;

/** The bytes that somebody could copy: the SQLite files or MariaDB's rows, and a new backup. */
async function copiesOf(office) {
  const { environment, folder } = office.storage;
  const file = path.join(fs.mkdtempSync(path.join(folder, 'copy')), 'backup.gz');
  expect((await adminCli(environment, ['db:backup', file])).status).toBe(0);
  const copies = [gunzipSync(fs.readFileSync(file)).toString()];
  for (const table of (await tablesOf(office.get(Database))).tables)
    copies.push(JSON.stringify(await office.select(`SELECT * FROM ${table}`)));
  // In another process, since closing the file in this one would drop SQLite's locks on it.
  if (!environment.DATABASE_URL)
    copies.push(
      execSync('cat office.sqlite*', { cwd: environment.DATA_DIR, encoding: 'latin1', maxBuffer: 1e8 }),
    );
  return copies.join('\n');
}

/** Base 64 spells a text in three ways, by where it begins. */
const spellingsOf = (secret) => [
  secret,
  ...[0, 1, 2].map((skip) => Buffer.from(secret.slice(skip)).toString('base64').slice(0, -4)),
];
const foundIn = (copies, secrets) => secrets.flatMap(spellingsOf).filter((each) => copies.includes(each));

async function turnOnSecondFactor(office, username) {
  const form = await (await office.signIn(username)).get('/user/second-factor');
  const { secret } = form.values;
  const codeNow = () => new TOTP({ secret }).generate({ timestamp: office.now.getTime() });
  const codes = (await form.submit({ token: codeNow(), currentPassword: PASSWORD })).texts(
    '#recovery-codes li',
  );
  office.passMinutes(1);
  return { secret, codes, codeNow };
}

test('no copy of the database holds a link, an authenticator’s key or an uploaded number', async () => {
  const office = await new TestOffice().start();
  const ids = await seedSampleCourt(office);
  const manager = await office.signIn('manager');
  const mailLinks = async () => {
    for (let n = 0; n < 10; n++) await manager.post(`/admin/interpreters/links/${ids.boris}/mail`);
  };
  await mailLinks();
  await office.visitor().submit('/user/request-password', { email: 'cleo@court.example' });
  const sent = await office.takeMail();
  await mailLinks();
  const { secret } = await turnOnSecondFactor(office, 'staff');
  const upload = await manager.upload(
    '/admin/import',
    { _csrf: await manager.token(), kind: 'interpreters' },
    'r.csv',
    ROSTER,
  );
  const preview = await upload.follow();
  const feed = /[\da-f]{40}/.exec((await manager.submit('/admin/calendar-feed')).html)[0];

  const copies = await copiesOf(office);
  const tokens = [...sent, ...(await office.takeMail())].flatMap(
    ({ links }) => links.join().match(/[\da-f]{40,}/g) ?? [],
  );
  await office.stop();
  expect([tokens.length, copies.includes('Volkov'), preview.text('#added')]).toEqual([
    21,
    true,
    expect.stringContaining('Yu, Al'),
  ]);
  expect(foundIn(copies, [...tokens, feed, secret, SSN])).toEqual([]);
  expect(preview.html).not.toContain('7654');
  expect(copies).not.toContain('"table":"import_upload');
});

test('an upgrade takes out what format 1 stored in clear', async () => {
  const release = new Release('format-1');
  const { secondFactor, uploadedNumber, waitingLink } = release.read('secrets.json');
  const secrets = [secondFactor.secret, uploadedNumber, waitingLink];
  expect(foundIn(fs.readFileSync(release.file('office.sqlite'), 'latin1'), secrets)).toHaveLength(3);
  const office = await (process.env.TEST_DATABASE === 'mariadb'
    ? release.openBackup('mariadb')
    : release.openSqliteFile());
  expect(foundIn(await copiesOf(office).finally(() => office.stop()), secrets)).toEqual([]);
});

describe('without the office’s key', () => {
  const office = useOffice();
  const loseKey = () => fs.rmSync(path.join(office.storage.environment.DATA_DIR, 'keys/office.key'));

  test('recovery codes and the reset command still work, and an app’s code says why it doesn’t', async () => {
    const { codes, codeNow } = await turnOnSecondFactor(office, 'staff');
    loseKey();
    const form = await (await office.visitor().signIn('staff', PASSWORD)).follow();
    for (let tries = 0; tries < 8; tries++)
      expect((await form.submit({ token: codeNow() })).errors.token).toContain('Enter a recovery code');
    const overview = await (await form.submit({ token: codes[0] })).visitor.get('/admin');
    expect(overview.text('#missing-key')).toContain('only recovery codes for 1 user');

    expect((await adminCli(office.storage.environment, ['admin:reset-second-factor', 'staff'])).status).toBe(
      0,
    );
    expect((await (await office.signIn('staff')).get('/admin')).$('#missing-key')).toBeNull();
  });

  test('a waiting mail goes without its link, and says so', async () => {
    await office.takeMail();
    await (await office.signIn('staff')).post(`/admin/interpreters/links/${office.ids.boris}/mail`);
    loseKey();
    const [{ text, links }] = await office.takeMail();
    expect([text, links]).toEqual([expect.stringContaining('ask the office for a new link'), []]);
  });
});

describe('a link', () => {
  const office = useOffice();
  afterEach(() => office.takeMail());
  const statusOf = async (link) => (await office.visitor().get(link)).status;
  const resetLink = async () => {
    await office.visitor().submit('/user/request-password', { email: 'cleo@court.example' });
    return (await office.takeMail())[0].links[0];
  };

  test('stays dead when the address that it went to is put back', async () => {
    const admin = await office.signIn('admin');
    await admin.post(`/admin/interpreters/links/${office.ids.boris}/mail`);
    const links = [(await office.takeMail())[0].links[0], await resetLink()];
    expect(await Promise.all(links.map(statusOf))).toEqual([200, 200]);
    for (const [form, own] of [
      [`/admin/interpreters/edit/${office.ids.boris}`, 'boris@court.example'],
      [`/admin/users/edit/${office.ids.clerk}`, 'cleo@court.example'],
    ]) {
      for (const email of ['other@court.example', own]) {
        const answer = await admin.submit(form, { email });
        expect((answer.status === 409 ? await answer.press('Save anyway') : answer).status).toBe(303);
      }
    }
    expect(await Promise.all(links.map(statusOf))).toEqual([404, 404]);
  });

  test('is deleted once it has expired, and its mail stays', async () => {
    await resetLink();
    office.passMinutes(3 * 24 * 60);
    await office.runJobs();
    expect([
      await office.count('account_links'),
      await office.count("outbox WHERE to_key LIKE 'cleo%'"),
    ]).toEqual([0, 1]);
  });
});
