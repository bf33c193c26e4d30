const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { dayPath, daysAgo, percentile } = require('./figures');

const MAX_P95_MS = 100;
const PAUSE_MS = 20;
const BACKUP_LIMIT_MS = 600_000;

/** How long the day page takes while the same server does something long. */
async function longJobs(office) {
  const { manager } = office;
  const years = `from=${daysAgo(20 * 365)}&to=${daysAgo(0)}`;
  const download = (path) => manager.get(path, { keepsText: false });
  return [
    await beside('the AO report for twenty years', manager, download(`/admin/reports/ao?${years}`)),
    await beside(
      'an export of twenty years to Excel',
      manager,
      download(`/admin/search/events.xlsx?${years}`),
    ),
    await beside(
      'views of a comment rewritten in 2,000 other characters',
      manager,
      (await rewrittenComment(office))(),
    ),
    await besideBackup(office),
  ];
}

/** The most that comparing two texts can cost. The job is ten views of the event's history and of the log. */
async function rewrittenComment({ manager }) {
  const [id] = (await manager.get(dayPath(daysAgo(-7), 'week/'))).text.match(/(?<=schedule\/view\/)\d+/);
  for (let round = 0; round < 5; round++)
    await manager.edit(
      id,
      String.fromCodePoint(...Array.from({ length: 2000 }, (_, n) => 0x4e00 + 2000 * round + n)),
    );
  return async () => {
    for (let round = 0; round < 5; round++)
      for (const page of [`/admin/schedule/view/${id}`, '/admin/log']) await manager.get(page);
  };
}

/** A server that starts and finds the nightly backup overdue takes it at once. */
async function besideBackup(office) {
  const folder = path.join(office.folder, 'backups');
  const isThere = () =>
    fs.existsSync(folder) && fs.readdirSync(folder).some((name) => name.endsWith('.backup.gz'));
  await office.server.stop();
  await office.execute("UPDATE job_turns SET turn = '2000-01-01 00:00' WHERE name = 'backup'");
  office.server = await office.serve();
  office.manager.url = office.server.url;

  const taken = async () => {
    const deadline = Date.now() + BACKUP_LIMIT_MS;
    while (!isThere()) {
      if (Date.now() > deadline) throw new Error('No backup was taken.');
      await sleep(100);
    }
  };
  return beside('the nightly backup', office.manager, taken()).finally(() =>
    fs.rmSync(folder, { recursive: true }),
  );
}

async function beside(what, desk, job) {
  const started = performance.now();
  let isRunning = true;
  const ended = job.finally(() => (isRunning = false));
  const waits = [];
  do {
    waits.push((await desk.get(dayPath(daysAgo(waits.length % 300)))).ms);
    await sleep(PAUSE_MS);
  } while (isRunning);
  await ended;
  const [p95, longest] = [0.95, 1].map((share) => Math.round(percentile(waits, share)));
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  return {
    what: `Day page during ${what} (${seconds} s)`,
    measured: `p95 ${p95} ms, slowest ${longest} ms of ${waits.length}`,
    target: `p95 under ${MAX_P95_MS} ms`,
    met: p95 < MAX_P95_MS,
  };
}

module.exports = { beside, longJobs };
