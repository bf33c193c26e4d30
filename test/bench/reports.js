const assert = require('node:assert');
const { daysAgo, percentile } = require('./figures');

const TARGET_MS = 300;
const ROUNDS = 7;

/** Each report's page for the last twelve months. */
async function reports({ manager }) {
  const results = [];
  for (const path of (await manager.get('/admin/reports')).text.match(
    /(?<=href=")\/admin\/reports\/[\w-]+/g,
  )) {
    const times = [];
    for (let round = 0; round <= ROUNDS; round++) {
      const { text, ms } = await manager.get(`${path}?from=${daysAgo(364)}&to=${daysAgo(0)}`);
      assert.match(text, /<tbody>\s*<tr>/, `${path} counted nothing.`);
      // The first round only warms up.
      if (round > 0) times.push(Math.round(ms));
    }
    const median = percentile(times, 0.5);
    results.push({
      what: `Report for a year, ${path.split('/').pop()}`,
      measured: `${median} ms (${Math.min(...times)} to ${Math.max(...times)})`,
      target: `under ${TARGET_MS} ms`,
      met: median < TARGET_MS,
    });
  }
  return results;
}

module.exports = { reports };
