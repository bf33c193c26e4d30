import fs from 'node:fs';
import path from 'node:path';
import { Database, legacySteps } from '#core';
import { factory } from '#mvc';
import { adminCli, describeWithMariaDb, newStorage, TestOffice } from '#test';
import { tablesOf } from '../../../test/support/snapshot';
import { countsIn, moveIn, odditiesIn } from './moving-in';
import { newOldDatabase, sampleOffice } from './old-database';

describeWithMariaDb('an import that must change nothing', () => {
  let old;
  beforeAll(async () => {
    const without = { defendants_events: [], interpreters_events: [], defendants_requests: [] };
    old = await newOldDatabase({ ...sampleOffice(), ...without });
  });
  afterAll(() => old.remove());

  async function contentsOf(office) {
    const contents = {};
    for (const table of (await tablesOf(office.get(Database))).tables)
      contents[table] = await office.select(`SELECT * FROM ${table}`);
    return contents;
  }

  /** Fails if `attempt` changes any table. */
  async function inUntouchedOffice(options, attempt) {
    const office = await new TestOffice().start(options);
    try {
      const before = await contentsOf(office);
      await attempt(office);
      expect(await contentsOf(office)).toEqual(before);
    } finally {
      await office.stop();
    }
  }

  /** A module whose step comes last. */
  function moduleWith(run) {
    class Step {}
    return class {
      name = 'extra';
      getConfig = () => ({
        services: [factory(Step, () => ({ run }))],
        contributions: [legacySteps.add(Step)],
      });
    };
  }

  test('a dry run reports it all and makes no key, and a wrong secret is refused', () =>
    inUntouchedOffice({}, async (office) => {
      const said = await moveIn(office, old.url, { dryRun: true });
      expect(countsIn(said)).toMatchObject({
        events: [1500, 1500, 0, 0],
        'interpreters (ssn, dob)': [6, 6, 0, 0],
      });
      expect(said.join()).toContain('This was a dry run');
      expect(fs.existsSync(path.join(office.storage.environment.DATA_DIR, 'keys'))).toBe(false);
      await expect(moveIn(office, old.url, { secret: 'another' })).rejects.toThrow(
        'opens none of the old values',
      );
    }));

  test('without the vault secret, each value that stays behind is listed', () =>
    inUntouchedOffice({}, async (office) => {
      const said = await moveIn(office, old.url, { secret: '', dryRun: true });
      expect(
        odditiesIn(said).filter((line) => line.includes('--vault-secret-file was not given')),
      ).toHaveLength(12);
      expect(countsIn(said)['interpreters (ssn, dob)']).toEqual([6, 0, 0, 6]);
    }));

  test('data for modules that are off stops it, and each is named', () =>
    inUntouchedOffice(
      { config: { modules: { requests: false, notes: false, rotation: false, vault: false } } },
      (office) =>
        expect(moveIn(office, old.url)).rejects.toThrow(
          /"requests" is off.*requests\.\n.*"notes".*motd, motw\.\n.*"rotation".*tasks, rotations\.\n.*"vault".*ssn/,
        ),
    ));

  test('a step that drops rows without a word undoes everything', () => {
    const drop = (legacy) =>
      legacy.copy('tasks', legacy.work.manager.dataSource.getMetadata('duties').target, () => undefined);
    return inUntouchedOffice({ modules: [moduleWith(drop)] }, (office) =>
      expect(moveIn(office, old.url)).rejects.toThrow('2 rows of tasks are not accounted for'),
    );
  });

  test('losing the old database in the middle of a table undoes everything', async () => {
    await old.query(`INSERT INTO app_event_log (timestamp, message, extra)
      SELECT NOW(), 'filler', REPEAT('x', 4000) FROM events JOIN users`);
    let isCut = false;
    const cut = async (row) => {
      if (isCut) return row.mergeInto();
      isCut = true;
      const others = 'SELECT id FROM information_schema.processlist WHERE db = ? AND id <> CONNECTION_ID()';
      for (const { id } of await old.query(others, [old.name])) await old.query(`KILL ${id}`);
      return row.mergeInto();
    };
    const step = (legacy) =>
      legacy.copy('app_event_log', legacy.work.manager.dataSource.getMetadata('history').target, cut);
    await inUntouchedOffice({ modules: [moduleWith(step)] }, (office) =>
      expect(moveIn(office, old.url)).rejects.toThrow('Could not read app_event_log'),
    );
    await old.query("DELETE FROM app_event_log WHERE message = 'filler'");
  });

  test('bad arguments are explained, without the password', () =>
    inUntouchedOffice({}, async (office) => {
      const failure = (url, options) => moveIn(office, url, options).catch(({ message }) => message);
      expect(await failure('dump.sql')).toContain('mysql://user:password@host/name');
      expect(await failure(old.url, { timeZone: 'Eastern' })).toContain('Choose a time zone');
      expect(await failure(old.url, { vaultSecretFile: office.storage.folder })).toContain(
        'Could not read the vault secret',
      );
      const wrong = Object.assign(new URL(old.url), { username: 'nobody', password: 'hunter2' });
      expect(await failure(wrong.href)).toMatch(/^Could not open the database(?!.*hunter2)/);

      await old.query('RENAME TABLE people TO folk; ALTER TABLE events CHANGE date day date');
      const message = await failure(old.url);
      await old.query('RENAME TABLE folk TO people; ALTER TABLE events CHANGE day date date');
      expect(message).toContain('It lacks events.date, people.');
    }));

  test('the old database is never taken for our own, and the command line fills a new one', async () => {
    const { environment, remove } = await newStorage();
    const words = ['import:legacy', old.url, '--time-zone', 'America/Chicago'];
    const tables = await old.query('SHOW TABLES');
    const mistaken = await adminCli({ ...environment, DATABASE_URL: old.url }, words);
    expect(mistaken).toMatchObject({
      status: 1,
      error: expect.stringContaining('database of InterpretersOffice'),
    });
    expect(await old.query('SHOW TABLES')).toEqual(tables);

    const { status, out } = await adminCli(environment, words);
    const office = await new TestOffice().start({ storage: { environment, remove } });
    const [[{ value }], events] = [
      await office.select("SELECT value FROM settings WHERE name = 'office'"),
      await office.count('events'),
    ];
    await office.stop();
    expect([status, events, JSON.parse(value).timeZone]).toEqual([0, 1500, 'America/Chicago']);
    expect(out).toMatch(/^events +1,500 +events +1,500 +0 +0$/m);
  });
});
