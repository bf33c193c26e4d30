import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Closing, column, createTable, Database, migrations } from '#core';
import { addEvent, adminCli, describeWithMariaDb, newStorage, TestOffice, useOffice } from '#test';
import { expired, storedBackups } from '../src/backup/backup-folder';
import { Backups } from '../src/backup/backups';
import { restore } from '../src/backup/restore';

const office = useOffice();
const COMMENTS = 'Peña "王" \\ \u2028 ? 𐌰';
const cleanUps = [];
const addClosing = (at) =>
  at.write((work) => work.insert(Closing, { date: '2024-01-02', description: 'Snow' }));
let file, eventId, deletedId;

beforeEach(async () => {
  eventId = await addEvent(await office.signIn('staff'), {
    comments: COMMENTS,
    defendants: 'Roa, Ana',
    interpreters: 'Núñez',
  });
  deletedId = await addClosing(office);
  await office.write((work) => work.deleteWhere(Closing, { id: deletedId }));
  file = path.join(office.storage.folder, 'taken.gz');
  await backUp(office, file);
});
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  fs.rmSync(file);
  fs.rmSync(path.join(office.storage.environment.DATA_DIR, 'backups'), { recursive: true, force: true });
});

const batchesIn = (backup) =>
  gunzipSync(fs.readFileSync(backup))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const backUp = (from, to) => from.get(Backups).take('manual', to);
const detailAt = async (at) =>
  (await (await at.signIn('staff')).get(`/admin/schedule/view/${eventId}`)).text();

async function emptyStorage(options = {}) {
  const storage = await newStorage(options);
  cleanUps.push(storage.remove);
  return storage;
}

async function startOn(storage, modules = []) {
  const started = await new TestOffice().start({ storage, modules });
  cleanUps.push(() => started.stop({ keepStorage: true }));
  return started;
}

function restoreInto({ environment }, from, more = []) {
  const { options } = office.get(Database);
  return restore(
    {
      ...options,
      migrations: [...options.migrations, ...more],
      url: environment.DATABASE_URL,
      dataDirectory: environment.DATA_DIR,
    },
    from,
  );
}

class Later1900000000000 {
  up = (runner) => createTable(runner, 'later', { id: column.id });
}
class LaterModule {
  name = 'later';
  getConfig = () => ({ contributions: [migrations.add(Later1900000000000)] });
}

test('db:restore gives the same office, even where a server has already started once', async () => {
  const storage = await emptyStorage();
  await (await new TestOffice().start({ storage })).stop({ keepStorage: true });
  expect(await adminCli(storage.environment, ['db:restore', file])).toMatchObject({ status: 0, error: '' });
  const restored = await startOn(storage);
  expect(await detailAt(restored)).toBe(await detailAt(office));
  expect(await restored.select('SELECT comments FROM events')).toEqual([{ comments: COMMENTS }]);
  expect(await addEvent(await restored.signIn('staff'), { time: '2' })).toBeGreaterThan(eventId);
  expect(await addClosing(restored)).toBeGreaterThan(deletedId);
});

describeWithMariaDb('moving between databases', () => {
  test('loses nothing on the way there and back, and gives no id out twice', async () => {
    let [from, restored] = [file, undefined];
    for (const database of office.get(Database).kind === 'sqlite'
      ? ['mariadb', 'sqlite']
      : ['sqlite', 'mariadb']) {
      const storage = await emptyStorage({ database });
      await restoreInto(storage, from);
      restored = await startOn(storage);
      await backUp(restored, (from = path.join(storage.folder, 'again.gz')));
    }
    const rowsIn = (backup) =>
      batchesIn(backup)
        .flatMap(({ table, rows = [] }) => rows.map((row) => JSON.stringify([table, row])))
        .filter((row) => !row.includes('"backup"'))
        .sort();
    expect(rowsIn(from)).toEqual(rowsIn(file));
    expect(await detailAt(restored)).toBe(await detailAt(office));
    expect(await addClosing(restored)).toBeGreaterThan(deletedId);
  });
});

test('long rows go into batches that one statement can hold', async () => {
  await office.write(async (work) => {
    for (let n = 0; n < 6; n++)
      await work.record({ subject: 'long', action: 'added', notes: ['x'.repeat(400_000)] });
  });
  const long = path.join(office.storage.folder, 'long.gz');
  await backUp(office, long);
  const lines = gunzipSync(fs.readFileSync(long)).toString().split('\n');
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(1_000_000);
});

test('a backup taken during writes holds each of them whole or not at all', async () => {
  const during = path.join(office.storage.folder, 'during.gz');
  let isDone = false;
  const taking = backUp(office, during).finally(() => (isDone = true));
  for (let year = 1900; !isDone && year < 2199; year++) {
    await office.write(async (work) => {
      await work.insert(Closing, { date: `${year}-01-02`, description: 'paired' });
      await work.record({ subject: 'paired', action: 'added' });
    });
    await new Promise(setImmediate);
  }
  await taking;
  const batches = batchesIn(during);
  const paired = (name) =>
    batches.flatMap(({ table, rows }) => (table === name ? rows : [])).filter((row) => row.includes('paired'))
      .length;
  expect(paired('history')).toBe(paired('closings'));
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -40), /cut short.*Nothing was changed/],
  ['altered', (bytes) => gzipSync(gunzipSync(bytes).toString().replace('Roa', 'Rua')), /checksum/],
  [
    'missing its last line',
    (bytes) => gzipSync(gunzipSync(bytes).toString().replace(/.*\n$/, '')),
    /checksum/,
  ],
  ['something else', () => Buffer.from('Dear diary'), /can't be restored/],
])('a file that is %s is refused before anything is touched', async (_, spoil, message) => {
  fs.writeFileSync(file, spoil(fs.readFileSync(file)));
  await expect(restoreInto(office.storage, file)).rejects.toThrow(message);
});

test('an office that is in use is not restored over, nor a file backed up over', async () => {
  await expect(restoreInto(office.storage, file)).rejects.toThrow('only into an empty office');
  expect((await adminCli(office.storage.environment, ['db:backup', file])).error).toContain('already exists');
  expect(await office.count('events')).toBe(1);
});

test('an older backup is migrated, after a backup of its own, and older code then refuses both database and backup', async () => {
  const storage = await emptyStorage();
  await restoreInto(storage, file, [Later1900000000000]);
  expect(storedBackups(storage.environment.DATA_DIR).map(({ kind }) => kind)).toEqual(['before-upgrade']);
  await expect(new TestOffice().start({ storage })).rejects.toThrow(
    'This database comes from a newer version',
  );

  const upgraded = await startOn(storage, [LaterModule]);
  expect([await upgraded.count('later'), await upgraded.count('events')]).toEqual([0, 1]);
  await backUp(upgraded, path.join(storage.folder, 'newer.gz'));
  await expect(restoreInto(office.storage, path.join(storage.folder, 'newer.gz'))).rejects.toThrow(
    'This backup comes from a newer version',
  );
});

test('one is taken each night, the settings page shows it, and the home page says when it is overdue', async () => {
  office.passMinutes(24 * 60);
  await office.runJobs();
  const seenAt = async (page) => (await (await office.signIn('admin')).get(page)).text('#backups');
  expect([await seenAt('/admin/configuration'), await seenAt('/admin')]).toEqual([
    expect.stringContaining('Thu, May 11, 2023 at 12:00 pm'),
    undefined,
  ]);
  office.passMinutes(3 * 24 * 60);
  expect(await seenAt('/admin')).toContain('tell whoever runs the server');
});

test('retention keeps the latest nights and one of each recent week, and touches no other kind', () => {
  let kept = [{ kind: 'manual', takenAt: new Date(0) }];
  for (let day = 1; day <= 69; day++) {
    kept = [{ kind: 'nightly', takenAt: new Date(day * 86_400_000) }, ...kept];
    const gone = expired(kept, { days: 3, weeks: 4 });
    kept = kept.filter((backup) => !gone.includes(backup));
  }
  expect(kept.map(({ takenAt }) => takenAt / 86_400_000)).toEqual([69, 68, 67, 63, 56, 49, 42, 0]);
});
