import fs from 'node:fs';
import path from 'node:path';
import { Person } from '#core';
import { adminCli } from '#test';
import { countsOf, settled, useImports } from './importing';

const desk = useImports();
const { office } = desk;
const FILE = 'Who,Job,Reach\nLee Vance,AUSA,lee@court.example';
const COLUMNS = { columnA: 'Whole name', columnB: 'Hat', columnC: 'E-mail' };

test('the form asks for what it lacks', async () => {
  expect((await desk.manager.post('/admin/import')).errors).toEqual({
    kind: 'Choose what the file holds',
    file: 'Choose a file',
  });
});

test('columns that we don’t know can be chosen, and a preview saves nothing', async () => {
  expect((await desk.preview('people', FILE)).text('#verdict')).toContain('No column is headed as the name');
  const twice = await desk.preview('people', FILE, { ...COLUMNS, columnB: 'E-mail' });
  expect(twice.text('#verdict')).toContain('Columns B and C are both read as “E-mail”');

  const page = await desk.preview('people', FILE, COLUMNS);
  expect(countsOf(page)).toEqual(['1 to add']);
  expect((await desk.manager.get(page.$('.export a').getAttribute('href'))).html).toContain(
    '2,added,"Vance, Lee"',
  );
  expect(await desk.stored('people', 'Vance')).toEqual([]);

  await page.press('Import');
  expect(await desk.stored('people', 'Vance')).toMatchObject([{ 'E-mail': 'lee@court.example' }]);
  expect(await office.count('import_uploads')).toBe(0);
  expect((await page.press('Import')).text()).toContain('no longer here');
});

test('nothing is imported that the preview didn’t show', async () => {
  const page = await desk.preview('people', FILE, COLUMNS);
  expect((await page.press('Import', { columnC: '' })).status).toBe(409);
  expect(await desk.stored('people', 'Vance')).toEqual([]);

  desk.manager = await office.signIn('admin');
  await desk.import('people', 'Name,Hat\nLee Vance,paralegal');
  const changed = await page.press('Import');
  expect([changed.status, ...countsOf(changed)]).toEqual([409, '1 to update']);
  expect((await changed.press('Import')).status).toBe(303);
  expect(await desk.stored('people', 'Vance')).toMatchObject([{ Hat: 'AUSA' }]);
});

test('a file is its uploader’s alone, until it is discarded, replaced or a day old', async () => {
  await desk.preview('people', FILE);
  const page = await desk.preview('people', FILE);
  expect(await office.count('import_uploads')).toBe(1);
  expect((await (await office.signIn('admin')).get(page.path)).status).toBe(404);
  await page.press('Discard');
  expect(await office.count('import_uploads')).toBe(0);

  await desk.preview('people', FILE);
  office.passMinutes(20 * 60);
  await office.runJobs();
  expect(await office.count('import_uploads')).toBe(1);
  office.passMinutes(24 * 60);
  await office.runJobs();
  expect(await office.count('import_uploads')).toBe(0);
});

test('what a file holds is shown as text', async () => {
  const page = await desk.preview('languages', 'Name,<i>Notes</i>\n<b>Quechua</b>,<script>x</script>');
  expect(page.$('main b, main i:not([class]), main script')).toBeNull();
  expect(page.text('#added')).toContain('<b>Quechua</b>');
});

test('the command refuses, rehearses and imports', async () => {
  const file = path.join(office.storage.environment.DATA_DIR, 'people.csv');
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, FILE);
  const run = (...options) =>
    adminCli(office.storage.environment, [
      'import:file',
      'people',
      file,
      '--columns',
      'A=name,C=email',
      ...options,
    ]);

  expect(await run()).toMatchObject({
    status: 1,
    out: expect.stringContaining('Row 2 refused: Lee Vance | Hat: Choose a hat.'),
    error: 'Nothing was imported, since every row must pass. 1 row: 1 refused.\n',
  });
  expect((await run('--assume', 'AUSA', '--dry-run')).out).toContain('nothing was saved. 1 row: 1 added.');
  expect(await office.count("people WHERE last_name = 'Vance'")).toBe(0);
  expect((await run('--assume', 'AUSA')).status).toBe(0);
  expect(await office.count("people WHERE email = 'lee@court.example'")).toBe(1);
});

test('a preview prints no Social Security number, and warns before one is stored', async () => {
  const file = 'Name,Hat,SSN,Born,Phone\nLee Vance,AUSA,000-98-7654,7/23/1981,000987654';
  const page = await desk.preview('people', file);
  expect([page.text('#columnC-hint'), page.html.match(/7654|1981/)]).toEqual(['•••-••-••••', null]);
  const stored = await desk.preview(
    'interpreters',
    'Name,Languages,Notes\nAl Yu,Thai,SSN 000-98-7654\nBo Li,Thai,ssn 000987654',
  );
  expect([
    stored.text('#added').match(/looks like a Social Security number/g).length,
    stored.html.match(/7654/),
  ]).toEqual([2, null]);
});

test('an import that outlasts its request shows its progress, and is saved once however often it is asked for', async () => {
  const page = await desk.preview('people', FILE, COLUMNS);
  let writing;
  const release = await new Promise((taken) => (writing = office.write(() => new Promise(taken))));
  const [answer, again] = await Promise.all([page.press('Import'), page.press('Import')]);
  const progress = await answer.follow();
  const discarding = await page.press('Discard');
  release();
  await writing;
  expect([progress.text('h1'), again.location, discarding.location]).toEqual([
    'Importing the file',
    answer.location,
    answer.location,
  ]);
  expect((await settled(progress)).messages).toEqual([expect.stringContaining('1 row: 1 added')]);
  expect(await desk.stored('people', 'Vance')).toHaveLength(1);
});

test('an import checks its rows again if the records have changed while it waited for its turn', async () => {
  const page = await desk.preview('people', FILE, COLUMNS);
  let answer;
  await office.write(async (work) => {
    answer = await page.press('Import');
    await work.updateWhere(
      Person,
      { id: office.ids.roe },
      { email: 'lee@court.example', emailKey: 'lee@court.example' },
    );
  });
  const changed = await settled(answer);
  expect([changed.status, changed.text('#refused')]).toEqual([
    409,
    expect.stringContaining('Jane Roe (AUSA) already has'),
  ]);
});
