import fs from 'node:fs';
import path from 'node:path';
import { TOTP } from 'otpauth';
import { Outbox } from '#core';
import { adminCli, seedDemo, TestOffice } from '#test';
import { pagesOffTheMenus } from '../browser/pages-off-the-menus';
import { answersOf } from './answers';
import { interfaceOf } from './interface';
import { Release } from './release';

/** Not a test: docs/contributing.md says how to run it, once, on the commit that is released. */
test('pin this release', async () => {
  const release = new Release(process.env.RELEASE);
  fs.mkdirSync(release.folder);
  const office = await new TestOffice().start({ database: 'sqlite' });
  const secrets = await fill(office);
  release.write('secrets.json', secrets);
  release.write('answers.json', await answersOf(office, secrets.password));
  await office.stop({ keepStorage: true });

  const { environment } = office.storage;
  fs.copyFileSync(path.join(environment.DATA_DIR, 'office.sqlite'), release.file('office.sqlite'));
  fs.cpSync(path.join(environment.DATA_DIR, 'keys'), release.file('keys'), { recursive: true });
  expect((await adminCli(environment, ['db:backup', release.file('office.backup.gz')])).status).toBe(0);
  await office.storage.remove();

  const copy = await release.openSqliteFile();
  fs.writeFileSync(release.file('interface.txt'), `${(await interfaceOf(copy, secrets)).join('\n')}\n`);
  await copy.stop();
}, 600_000);

/** The sample district, with something in each place where an office keeps a secret. */
async function fill(office) {
  const password = await seedDemo(office, { events: '1000' });
  const [admin, staff] = [office.visitor(), office.visitor()];
  await admin.signIn('admin', password);
  await staff.signIn('staff', password);
  const startingPoints = await pagesOffTheMenus(office, admin);

  const form = await staff.get('/user/second-factor');
  const { secret } = form.values;
  const token = new TOTP({ secret }).generate({ timestamp: office.now.getTime() - 30_000 });
  const [recoveryCode] = (await form.submit({ token, currentPassword: password })).texts(
    '#recovery-codes li',
  );

  const uploadedNumber = '000-12-3456';
  const roster = `Name,Languages,SSN\nSam Sample,Thai,${uploadedNumber}\n`;
  await admin.upload(
    '/admin/import',
    { _csrf: await admin.token(), kind: 'interpreters' },
    'roster.csv',
    roster,
  );

  await office.takeMail();
  const waitingLink = 'https://office.example/sample-private-link';
  await office.write((work) =>
    office.get(Outbox).add(work, {
      to: { address: 'sam.sample@court.example' },
      subject: 'Sample mail that is still waiting',
      body: [{ link: { label: 'Open', url: waitingLink, secret: true } }],
    }),
  );
  const [{ id }] = await office.select('SELECT id FROM vault_entries');
  return {
    password,
    startingPoints,
    secondFactor: { username: 'staff', secret, recoveryCode },
    vault: { interpreterId: id, taxpayerNumber: '900-00-0001' },
    uploadedNumber,
    waitingLink,
  };
}
