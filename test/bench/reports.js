const assert = require('node:assert');

const TARGET_MS = 300;
const ROUNDS = 7;

/** Each report's page for the last twelve months, and how long others wait while one reads the whole database. */
async function reports({ url, cookie }) {
  async function timed(path) {
    const started = performance.now();
    const response = await fetch(url + path, { headers: { cookie } });
    const text = await response.text();
    assert.strictEqual(response.status, 200, `${path} answered ${response.status}.`);
    return { text, ms: performance.now() - started };
  }

  const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
  const paths = (await timed('/admin/reports')).text.match(/(?<=href=")\/admin\/reports\/[\w-]+/g);
  const results = [];
  for (const path of paths) {
    const times = [];
    for (let round = 0; round <= ROUNDS; round++) {
      const { text, ms } = await timed(`${path}?from=${daysAgo(364)}&to=${daysAgo(0)}`);
      assert.match(text, /<tbody>\s*<tr>/, `${path} counted nothing.`);
      // The first round only warms up.
      if (round > 0) times.push(Math.round(ms));
    }
    const median = times.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)];
    results.push({
      what: `Report for a year, ${path.split('/').pop()}`,
      measured: `${median} ms (${times[0]} to ${times.at(-1)})`,
      target: `under ${TARGET_MS} ms`,
      met: median < TARGET_MS,
    });
  }
  return [...results, await waitsBesideLongReport(timed)];
}

async function waitsBesideLongReport(timed) {
  let isRunning = true;
  const report = timed('/admin/reports/ao?from=1900-01-01&to=2199-12-31').finally(() => (isRunning = false));
  const waits = [];
  while (isRunning) waits.push((await timed('/health')).ms);
  const longest = Math.round(Math.max(...waits));
  return {
    what: 'AO report over every event',
    measured: `${Math.round((await report).ms)} ms, during which the slowest of ${waits.length} other requests took ${longest} ms`,
  };
}

module.exports = { reports };
