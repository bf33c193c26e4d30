// Measures the built application against its speed targets. docs/performance.md has the method and the latest figures.
const os = require('node:os');
const { parseArgs } = require('node:util');
const findParts = require('../support/global-setup');
const { busyOffice } = require('./busy-office');
const { dayPage } = require('./day-page');
const { imports } = require('./imports');
const { legacyImport } = require('./legacy-import');
const { longJobs } = require('./long-jobs');
const { pages } = require('./pages');
const { proposal } = require('./proposal');
const { reports } = require('./reports');
const { SampleOffice } = require('./sample-office');
const { assets, startUp } = require('./start-up');

/** Those that write come last. */
const AT_EACH_SIZE = { dayPage, reports, longJobs, startUp, busyOffice };
const ON_EACH_DATABASE = { imports, legacyImport };
const ONCE = { assets, proposal };

const { values: flags } = parseArgs({
  options: {
    events: { type: 'string', default: '125000,1250000' },
    database: { type: 'string', default: 'sqlite,mariadb' },
    only: { type: 'string' },
    keep: { type: 'string' },
  },
});
const sizes = flags.events.split(',').map(Number);

async function run(heading, measurements, subject) {
  const chosen = Object.entries(measurements).filter(
    ([name]) => flags.only?.split(',').includes(name) ?? true,
  );
  if (chosen.length > 0) console.log(`\n${heading}`);
  for (const [, measure] of chosen) {
    for await (const { what, measured, target, met } of await measure(subject)) {
      console.log(`  ${what}: ${measured}${target ? `; target ${target}: ${met ? 'met' : 'MISSED'}` : ''}`);
      if (target && !met) process.exitCode = 1;
    }
  }
}

async function measureOn(database, isFirst) {
  const mariaDbUrl = database === 'mariadb' && process.env.TEST_MARIADB_URL;
  if (mariaDbUrl === '')
    throw new Error('MariaDB did not answer. Set TEST_MARIADB_URL, or give --database sqlite.');
  const offices = sizes.map((events) => new SampleOffice({ events, mariaDbUrl, keptIn: flags.keep }));
  try {
    for (const office of offices) await office.open();
    if (isFirst) await run('Either database', ONCE, offices[0]);
    await run(
      `${database}, median and p95 in ms at ${offices.map(({ size }) => size).join(' | ')}`,
      { pages },
      offices,
    );
    for (const office of offices) await run(`${database}, ${office.size}`, AT_EACH_SIZE, office);
  } finally {
    for (const office of offices) await office.close();
  }
  await run(database, ON_EACH_DATABASE, { events: sizes[0], mariaDbUrl });
}

async function main() {
  await findParts();
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}`);
  for (const [index, database] of flags.database.split(',').entries()) await measureOn(database, index === 0);
}

main();
