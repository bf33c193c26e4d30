// Times import:legacy on a large old database.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const { expected, newOldDatabase, sampleOffice } = require('../../modules/migrate/test/old-database');

const CLI = path.join(__dirname, '../../bin/admin-cli');
const [MAX_SECONDS, MAX_MEGABYTES, YEARS] = [60, 300, 20];
const SAY_PEAK = `data:text/javascript,process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))`;

/** Repeats the sample office's events over twenty years, each time with new names, requests and a log line for each event. */
async function newLargeDatabase(events) {
  const sample = sampleOffice();
  const growing = [
    'events',
    'defendant_names',
    'defendants_events',
    'interpreters_events',
    'requests',
    'defendants_requests',
    'app_event_log',
  ];
  const old = await newOldDatabase({ ...sample, ...Object.fromEntries(growing.map((table) => [table, []])) });
  const copies = Math.ceil(events / sample.events.length);

  for (let copy = 0; copy < copies; copy++) {
    const days = Math.round((copy / copies) * YEARS * 365);
    const earlier = (text) =>
      new Date(Date.parse(text.slice(0, 10)) - days * 86_400_000).toISOString().slice(0, 10) + text.slice(10);
    const shifted = (column, value) => {
      if (value && /^(event_|defendant_|request_)?id$/.test(column)) return value + copy * 10_000;
      if (column === 'surnames') return `${value} ${copy}`;
      return /^\d{4}-\d\d-\d\d/.test(value) ? earlier(value) : value;
    };
    const kept = sample.events.slice(0, events - copy * sample.events.length);
    const isKept = (id) => !id || id <= kept.at(-1).id;
    const requests = sample.requests.filter((row) => isKept(row.event_id));
    const tables = {
      ...sample,
      events: kept,
      requests,
      defendants_requests: sample.defendants_requests.filter((row) =>
        requests.some(({ id }) => id === row.request_id),
      ),
      app_event_log: kept.map(({ id, created }) => ({
        ...sample.app_event_log[0],
        timestamp: created,
        entity_id: id + copy * 10_000,
      })),
    };
    for (const table of growing) {
      const rows = tables[table]
        .filter((row) => isKept(row.event_id))
        .map((row) =>
          Object.fromEntries(Object.entries(row).map(([column, value]) => [column, shifted(column, value)])),
        );
      if (rows.length > 0) await old.insert(table, rows);
    }
  }
  return old;
}

/** With `mariaDbUrl` it imports into MariaDB, and otherwise into SQLite. The old database is always on MariaDB. */
async function legacyImport({ events, mariaDbUrl }) {
  const what = 'import:legacy';
  if (!process.env.TEST_MARIADB_URL) return [{ what, measured: 'skipped, since MariaDB did not answer' }];
  const old = await newLargeDatabase(events);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'office-bench-'));
  const [target, secretFile] = [`${old.name}_new`, path.join(folder, 'secret')];
  try {
    fs.writeFileSync(secretFile, expected.vaultSecret);
    if (mariaDbUrl) await old.query(`CREATE DATABASE ${target}`);
    const env = {
      DATA_DIR: folder,
      CONFIG_DIR: folder,
      DATABASE_URL: mariaDbUrl ? new URL(`/${target}`, mariaDbUrl).href : '',
    };
    const words = [what, old.url, '--time-zone', expected.timeZone, '--vault-secret-file', secretFile];

    const start = performance.now();
    const { stdout } = await promisify(execFile)(process.execPath, ['--import', SAY_PEAK, CLI, ...words], {
      env,
    });
    const seconds = (performance.now() - start) / 1000;
    const megabytes = (Number(/^peak (\d+)/m.exec(stdout)[1]) * 1024) / 1e6;
    const added = Number(/^events +\S+ +events +(\S+)/m.exec(stdout)[1].replaceAll(',', ''));
    if (added !== events) throw new Error(`${added} of ${events} events were imported.`);
    return [
      {
        what: `${what}, time`,
        measured: `${seconds.toFixed(1)} s`,
        target: `under ${MAX_SECONDS} s`,
        met: seconds < MAX_SECONDS,
      },
      {
        what: `${what}, peak memory`,
        measured: `${Math.round(megabytes)} MB`,
        target: `under ${MAX_MEGABYTES} MB`,
        met: megabytes < MAX_MEGABYTES,
      },
    ];
  } finally {
    await old.query(`DROP DATABASE IF EXISTS ${target}`).finally(old.remove);
    fs.rmSync(folder, { recursive: true });
  }
}

module.exports = { legacyImport };
