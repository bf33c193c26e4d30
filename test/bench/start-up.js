const assert = require('node:assert');
const { Desk } = require('./desk');
const { dayPath, daysAgo, percentile } = require('./figures');

const STARTS = 5;
const MAX_START_MS = 2000;
const MAX_KILOBYTES = 120;

/** From starting the process to the end of the first signed-in day page. */
async function startUp(office) {
  const times = [];
  while (times.length < STARTS) {
    const started = performance.now();
    const server = await office.serve();
    await new Desk(server.url, office.manager.cookie).get(dayPath(daysAgo(0)));
    times.push(Math.round(performance.now() - started));
    await server.stop();
  }
  const median = percentile(times, 0.5);
  const measured = `${median} ms (${Math.min(...times)} to ${Math.max(...times)})`;
  return [
    { what: 'Start to first page', measured, target: `under ${MAX_START_MS} ms`, met: median < MAX_START_MS },
  ];
}

/** What the day page names and what those files import, lazily or not, as the server sends them with gzip. */
async function assets({ manager }) {
  const paths = new Set((await manager.get(dayPath(daysAgo(0)))).text.match(/\/assets\/[\w-]+\.(js|css)/g));
  let bytes = 0;
  for (const path of paths) {
    for (const name of (await manager.get(path)).text.match(/(?<="\.\/)[\w-]+\.js/g) ?? [])
      paths.add(`/assets/${name}`);
    const sent = await manager.get(path, { headers: { 'accept-encoding': 'gzip' } });
    assert.match(`${path} ${sent.headers['cache-control']}`, /-\w{8}\.\w+ .*immutable/);
    bytes += sent.bytes;
  }
  return [
    {
      what: 'Script and style for the schedule',
      measured: `${(bytes / 1000).toFixed(1)} KB in ${paths.size} files, each cached by its hash`,
      target: `under ${MAX_KILOBYTES} KB`,
      met: bytes < MAX_KILOBYTES * 1000,
    },
  ];
}

module.exports = { assets, startUp };
