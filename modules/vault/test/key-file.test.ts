import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Database } from '#core';
import { adminCli, spawnCli, useOffice } from '#test';
import { KeyRotation } from '../src/keys/key-rotation';
import { VaultEntry } from '../src/secrets/vault-entry';
import { formOf, keyFileOf, keyIdsIn, reveal, sealedIn, secretsIn, SHOWN, store } from './private-details';

const office = useOffice();
let manager, boris, file;
beforeEach(async () => {
  [manager, boris, file] = [await office.signIn('manager'), office.ids.boris, keyFileOf(office)];
  fs.rmSync(file, { force: true });
});

const rotate = () => office.get(KeyRotation).run();

describe('the key file', () => {
  test('is made by the first save alone, for its owner only, with a warning to back it up', async () => {
    await manager.get(formOf(boris));
    await rotate();
    expect(fs.existsSync(file)).toBe(false);
    const [first, second] = [
      await (await store(manager, boris)).follow(),
      await (await store(manager, boris)).follow(),
    ];
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
    expect(first.messages.at(-1)).toContain('back it up now, apart from the data');
    expect(second.messages).toEqual(['The private details are saved.']);
  });

  test('is made once when two first saves meet', async () => {
    const ids = [boris, office.ids.ximena];
    await Promise.all(ids.map((id) => store(manager, id)));
    expect(secretsIn(office)).toHaveLength(1);
    for (const id of ids) expect((await reveal(manager, id)).facts).toEqual(SHOWN);
  });

  test.each([
    ['missing', () => fs.rmSync(file), 'is missing or empty'],
    ['another office’s', () => fs.writeFileSync(file, 'f'.repeat(64)), 'does not hold it'],
    ['cut short', () => fs.writeFileSync(file, 'f'.repeat(20)), 'too short'],
    ['open to all', () => fs.chmodSync(file, 0o644), 'chmod 600'],
  ])('when %s stops the vault with a message, and no new key is made', async (_, spoil, message) => {
    await store(manager, boris);
    const [backup, sealed] = [fs.readFileSync(file), await sealedIn(office)];
    spoil();
    const onDisk = () => fs.existsSync(file) && fs.readFileSync(file, 'utf8');
    const spoiled = onDisk();

    const pages = [
      await manager.get(formOf(boris)),
      await store(manager, office.ids.ximena),
      await reveal(manager, boris),
    ];
    expect(pages.map((page) => [page.status, page.text('#vault-problem')])).toEqual(
      [200, 503, 503].map((status) => [status, expect.stringContaining(message)]),
    );
    expect((await manager.get('/admin')).text('#missing-vault-key')).toContain(message);
    await expect(rotate()).rejects.toThrow(message);
    expect([onDisk(), await sealedIn(office)]).toEqual([spoiled, sealed]);

    fs.writeFileSync(file, backup);
    fs.chmodSync(file, 0o600);
    expect((await reveal(manager, boris)).facts).toEqual(SHOWN);
  });

  test('is not needed to save the rest of the record', async () => {
    await store(manager, boris);
    fs.rmSync(file);
    const page = await (
      await manager.submit(`/admin/interpreters/edit/${boris}`, { comments: 'Mornings only' })
    ).follow();
    expect([page.text(), page.text('#vault li')]).toEqual([
      expect.stringContaining('Mornings only'),
      'Taxpayer number: on file, encrypted',
    ]);
  });

  test('that is lost for good gives way to a new one once every value is removed', async () => {
    await store(manager, boris);
    fs.rmSync(file);
    await store(manager, boris, { removeTaxpayerNumber: 'on', removeBirthDate: 'on' });
    await store(manager, boris);
    expect((await reveal(manager, boris)).facts).toEqual(SHOWN);
  });
});

describe('vault:rotate-key', () => {
  let old;
  beforeEach(async () => {
    for (const id of [office.ids.ximena, boris]) await store(manager, id);
    old = { ids: await keyIdsIn(office), secrets: secretsIn(office) };
  });

  /** Makes the database run `statement` when a rotation reaches the last interpreter. Returns the way back. */
  async function trapLastRow(statements) {
    const { kind } = office.get(Database);
    const trigger =
      kind === 'sqlite'
        ? `WHEN OLD.id = ${boris} BEGIN ${statements.sqlite}; END`
        : `FOR EACH ROW IF OLD.id = ${boris} THEN ${statements.mariadb}; END IF`;
    await office.alterSchema(`CREATE TRIGGER trap BEFORE UPDATE ON vault_entries ${trigger}`);
    return () => office.alterSchema('DROP TRIGGER trap');
  }

  async function expectBothReadable() {
    for (const id of [office.ids.ximena, boris]) expect((await reveal(manager, id)).facts).toEqual(SHOWN);
  }

  test('moves every value to a new key while the server runs, and keeps the old key for backups', async () => {
    const { status, out } = await adminCli(office.storage.environment, ['vault:rotate-key']);
    const ids = await keyIdsIn(office);
    expect([status, out]).toEqual([0, expect.stringContaining(`4 values again, under key ${ids}.`)]);
    expect(ids).not.toEqual(old.ids);
    expect([secretsIn(office).slice(1), fs.statSync(file).mode & 0o777]).toEqual([old.secrets, 0o600]);
    fs.writeFileSync(file, secretsIn(office)[0]);
    await expectBothReadable();
  });

  test('loses nothing when the database fails half-way', async () => {
    const mend = await trapLastRow({
      sqlite: "SELECT RAISE(ABORT, 'disk full')",
      mariadb: "SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'disk full'",
    });
    await expect(rotate().finally(mend)).rejects.toThrow('disk full');
    expect([await keyIdsIn(office), secretsIn(office).length]).toEqual([old.ids, 2]);
    await expectBothReadable();
  });

  test('loses nothing when it is killed half-way, and finishes when it is run again', async () => {
    const mend = await trapLastRow({
      sqlite:
        'SELECT (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 50000000) SELECT MAX(i) FROM n)',
      mariadb: 'DO SLEEP(5)',
    });
    const child = spawnCli(office.storage.environment, ['vault:rotate-key']);
    const exit = once(child, 'exit');
    while (secretsIn(office).length === 1 && child.exitCode === null) await setTimeout(20);
    await setTimeout(200);
    child.kill('SIGKILL');
    expect(await exit).toEqual([null, 'SIGKILL']);
    await mend();

    expect(await keyIdsIn(office)).toEqual(old.ids);
    await expectBothReadable();
    await rotate();
    expect(await keyIdsIn(office)).toEqual([expect.not.stringMatching(old.ids[0])]);
    await expectBothReadable();
  });

  test('names a value that it cannot read, and moves the others', async () => {
    await office.write((work) => work.updateWhere(VaultEntry, { id: boris }, { birthDate: 'spoiled' }));
    await expect(rotate()).rejects.toThrow('Birth date of Boris Volkov: It has been altered');
    expect(office.said).toContainEqual(expect.stringContaining('Encrypted 3 values'));
  });
});
