// Measures the built application against its speed targets. docs/performance.md has the method and the latest figures.
const { parseArgs } = require('node:util');
const findParts = require('../support/global-setup');
const { dayPage } = require('./day-page');
const { reports } = require('./reports');
const { withSampleOffice } = require('./sample-office');
const { search } = require('./search');

const MEASUREMENTS = [dayPage, search, reports];

async function main() {
  const { values } = parseArgs({
    options: {
      events: { type: 'string', default: '125000' },
      seconds: { type: 'string', default: '4' },
      database: { type: 'string' },
    },
  });
  const options = { events: Number(values.events), seconds: Number(values.seconds) };
  await findParts();

  for (const database of values.database ? [values.database] : ['sqlite', 'mariadb']) {
    const mariaDbUrl = database === 'mariadb' && process.env.TEST_MARIADB_URL;
    console.log(`\n${database}, ${options.events.toLocaleString('en-US')} events`);
    if (mariaDbUrl === '') {
      console.log('  Skipped: MariaDB did not answer. Set TEST_MARIADB_URL.');
      continue;
    }
    await withSampleOffice({ ...options, mariaDbUrl }, async (office) => {
      for (const measure of MEASUREMENTS) {
        for (const { what, measured, target, met } of await measure(office, options)) {
          console.log(
            `  ${what}: ${measured}${target ? `; target ${target}: ${met ? 'met' : 'MISSED'}` : ''}`,
          );
          if (target && !met) process.exitCode = 1;
        }
      }
    });
  }
}

main();
