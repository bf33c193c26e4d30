const assert = require('node:assert');
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { promisify } = require('node:util');
const { strToU8, unzipSync, zipSync } = require('fflate');
const writeXlsx = require('write-excel-file/node');
const { fieldsOf } = require('./desk');
const { beside } = require('./long-jobs');
const { percentile } = require('./figures');
const { CLI, SampleOffice } = require('./sample-office');

const [MAX_RATIO, MAX_SECONDS] = [3, 20];
const SMALL_OFFICE = 4000;

/** How long `import:file` takes, and how long the day page waits while the server reads a large or hostile file. */
async function* imports({ mariaDbUrl }) {
  const office = new SampleOffice({ events: SMALL_OFFICE, mariaDbUrl });
  try {
    const [one, many] = [await secondsFor(office, 1, 5), await secondsFor(office, 5000, 5)];
    yield {
      what: 'import:file of 1 and of 5,000 rows, median of 5',
      measured: `${one.toFixed(1)} s and ${many.toFixed(1)} s, ${(many / one).toFixed(1)} times`,
      target: `${MAX_RATIO} times`,
      met: many / one <= MAX_RATIO,
    };
    const most = await secondsFor(office, 50_000, 1);
    yield {
      what: 'import:file of 50,000 rows',
      measured: `${most.toFixed(1)} s`,
      target: `${MAX_SECONDS} s`,
      met: most < MAX_SECONDS,
    };

    await office.open();
    const { manager } = office;
    for (const [what, content] of Object.entries(await hostileFiles()))
      yield await beside(`the upload of ${what}`, manager, preview(manager, content));
    const file = path.join(office.folder, 'beside.csv');
    fs.writeFileSync(file, roster(5000, 60_000));
    yield await beside(
      'import:file of 5,000 rows',
      manager,
      run(office, 'import:file', 'interpreters', file),
    );
    yield await beside('the preview and import of 5,000 rows', manager, importThrough(manager, roster(5000)));
    yield await beside('the preview of 50,000 rows', manager, preview(manager, roster(50_000, 5000)));
  } finally {
    await office.close();
  }
}

const run = (office, ...words) =>
  promisify(execFile)(process.execPath, [CLI, ...words], { env: office.env, maxBuffer: 1e8 });

/** Into a new office each time, with the start of the process. */
async function secondsFor(office, rows, rounds) {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    await office.empty();
    const file = path.join(office.folder, 'roster.csv');
    fs.writeFileSync(file, roster(rows));
    await run(office, 'db:migrate');
    const started = performance.now();
    await run(office, 'import:file', 'interpreters', file);
    times.push((performance.now() - started) / 1000);
  }
  return percentile(times, 0.5);
}

/** New interpreters, in five columns. */
function roster(count, first = 0) {
  const word = (n) =>
    `${'bcdfghjklmnprstvz'[n % 17]}${'aeiou'[Math.floor(n / 17) % 5]}${n >= 85 ? word(Math.floor(n / 85)) : ''}`;
  const name = (n) => word(n).replace(/^./, (letter) => letter.toUpperCase());
  const languages = ['Spanish (AO)', 'French; Italian', 'Thai'];
  const rowOf = (n) => [
    name(n + 9000),
    name(((n * 7) % 500) + 90),
    `p${n}@sample.example`,
    languages[n % 3],
    'Troy',
  ];
  return [
    'Last name,First name,Email,Languages,City',
    ...Array.from({ length: count }, (_, n) => rowOf(first + n)),
  ].join('\n');
}

async function hostileFiles() {
  const parts = unzipSync(await writeXlsx([[{ value: 'Name' }]]).toBuffer());
  const row = (n) =>
    `<row r="${n}">${[...'ABCDEFGHIJ'].map((column) => `<c r="${column}${n}" t="s"><v>0</v></c>`).join('')}</row>`;
  const rows = Array.from({ length: 2000 }, (_, n) => row(n + 1)).join('');
  parts['xl/worksheets/sheet1.xml'] = strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  parts['xl/sharedStrings.xml'] = strToU8(`<sst><si><t>${'é'.repeat(32_000)}</t></si></sst>`);
  return {
    'a workbook with one long text in 20,000 cells': zipSync(parts),
    '300,000 empty rows': `${roster(1)}\n${',,\n'.repeat(300_000)}Yu,Al,,Thai`,
    'one row of 9 MB': `${roster(1)}${','.repeat(9_000_000)}\nYu,Al,,Thai`,
  };
}

async function preview(desk, content) {
  const form = new FormData();
  form.set('_csrf', fieldsOf((await desk.get('/admin/import')).text, '#file')._csrf[0]);
  form.set('kind', 'interpreters');
  form.set('file', new Blob([content]), 'roster');
  const encoded = new Response(form);
  const [headers, body] = [Object.fromEntries(encoded.headers), Buffer.from(await encoded.arrayBuffer())];
  return settled(desk, await desk.send('POST', '/admin/import', { headers, body, statuses: [303, 422] }));
}

async function importThrough(desk, content) {
  const { text } = await preview(desk, content);
  const [[, action], [, approved]] = [
    /action="(\/admin\/import\/[^"]+)"/,
    /name="approved" value="([^"]+)"/,
  ].map((each) => each.exec(text));
  const { _csrf } = fieldsOf(text, '#verdict');
  // Only a saved import ends at the roster. Its message may go to the day page, which is read in the same session.
  const { text: landing } = await settled(desk, await desk.post(action, { _csrf, approved }));
  assert.ok(landing.includes('<h1>Interpreters</h1>'), 'The import was not saved.');
}

/** Follows redirects, and waits at the progress page. */
async function settled(desk, answer, at = undefined) {
  const next = answer.headers.location ?? (answer.text.includes('id="tally"') && at);
  if (!next) return answer;
  if (next === at) await sleep(500);
  return settled(desk, await desk.get(next, { statuses: [200, 303] }), next);
}

module.exports = { imports };
