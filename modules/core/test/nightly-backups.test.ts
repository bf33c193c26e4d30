import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { serve, useOffice } from '#test';
import { eventually } from '../../../test/faults/real-office';
import { storedBackups } from '../src/backup/backup-folder';
import { writeBackupFile } from '../src/backup/backup-file';

const office = useOffice();
const folder = () => path.join(office.storage.environment.DATA_DIR, 'backups');
const kinds = () => storedBackups(office.storage.environment.DATA_DIR).map(({ kind }) => kind);
const warning = async () => (await (await office.signIn('admin')).get('/admin')).text('#backups');
afterEach(() => fs.rmSync(folder(), { recursive: true, force: true }));

test('one that has never been tried is overdue after two days', async () => {
  expect(await warning()).toBeUndefined();
  office.passMinutes(49 * 60);
  expect(await warning()).toContain('No backup has been taken yet');
});

test('one that is killed is taken at the next start, and leaves no partial file', async () => {
  await office.write(async (work) => {
    const notes = [randomBytes(10_000).toString('hex')];
    await work.recordAll(Array.from({ length: 1500 }, () => ({ subject: 'filler', action: 'added', notes })));
  });
  fs.mkdirSync(folder(), { recursive: true });
  office.storage.configure({ background: { enabled: true } });
  const partialFiles = () => fs.readdirSync(folder()).filter((name) => name.endsWith('.partial'));

  const killed = await serve(office.storage.environment);
  await eventually(() => partialFiles().length > 0);
  await killed.stop('SIGKILL');
  expect(kinds()).toEqual([]);
  const restarted = await serve(office.storage.environment);
  await eventually(() => kinds().length > 0).finally(restarted.stop);
  expect([kinds(), partialFiles()]).toEqual([['nightly'], []]);
});

test('one that fails is shown at once, and tried again after an hour', async () => {
  fs.mkdirSync(path.dirname(folder()), { recursive: true });
  fs.writeFileSync(folder(), 'a file, where the folder should be');
  office.passMinutes(16 * 60);
  await office.runJobs();
  expect(await warning()).toMatch(/The nightly one failed .*EEXIST/);
  expect(office.logged.splice(0)).toContainEqual(
    expect.objectContaining({ message: 'job failed', job: 'backup' }),
  );

  fs.rmSync(folder());
  await office.runJobs();
  expect(kinds()).toEqual([]);
  office.passMinutes(60);
  await office.runJobs();
  expect([kinds(), await warning()]).toEqual([['nightly'], undefined]);
  const logged = await office.select("SELECT action FROM history WHERE subject = 'backup' ORDER BY id");
  expect(logged).toEqual([{ action: 'failed nightly' }, { action: 'taken nightly' }]);
});

test('a file that doesn’t read back is no backup', async () => {
  fs.mkdirSync(folder(), { recursive: true });
  async function* batchesThatSpoilTheFile() {
    yield { table: 'notes', columns: ['content'], rows: [[randomBytes(200_000).toString('hex')]] };
    const partial = () => path.join(folder(), fs.readdirSync(folder())[0] ?? '');
    await eventually(() => fs.statSync(partial()).size > 10_000);
    fs.writeFileSync(partial(), 'not what was written', { flag: 'r+' });
  }
  const writing = writeBackupFile(
    path.join(folder(), 'new.gz'),
    { migrations: [], lastIds: {} },
    batchesThatSpoilTheFile(),
  );
  await expect(writing).rejects.toThrow("can't be restored");
  expect(fs.readdirSync(folder())).toEqual([]);
});
