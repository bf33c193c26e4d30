const assert = require('node:assert');
const { execFileSync } = require('node:child_process');
const { setTimeout: sleep } = require('node:timers/promises');
const { dayPath, daysAgo, percentile, seededRandom } = require('./figures');

const [WATCHERS, WRITERS] = [100, 10];
const DURATION_MS = 60_000;
const [POLL_MS, WRITE_MS] = [2500, 2000];
const [MAX_P95_MS, MAX_MEGABYTES] = [100, 250];
const AS_A_BROWSER = { 'accept-encoding': 'gzip, deflate, br' };

/** A hundred open schedules poll as the browser does, while ten desks each save an event every one to three seconds. */
async function busyOffice(office) {
  const server = await office.serve();
  const desks = [];
  while (desks.length < WATCHERS + WRITERS)
    desks.push(...(await Promise.all([office.signIn('staff', server), office.signIn('manager', server)])));
  const days = await comingDays(desks[0]);

  const random = seededRandom();
  const ends = Date.now() + DURATION_MS;
  const [times, errors, memory] = [{ polls: [], saves: [] }, [], []];
  const every = async (pause, task) => {
    await sleep(random() * pause());
    for (; Date.now() < ends; await sleep(pause())) await task().catch((error) => errors.push(error));
  };
  // With a fixed pause, desks that once saved together would do so for the rest of the minute.
  const deskPause = () => WRITE_MS * (0.5 + random());
  const watch = (desk, index) => {
    let etag = '';
    return every(
      () => POLL_MS,
      async () => {
        const headers = { ...AS_A_BROWSER, 'if-none-match': etag };
        const path = `/admin/schedule/poll?date=${days[index % days.length].date}`;
        const answer = await desk.get(path, { headers, statuses: [200, 304], keepsText: false });
        etag = answer.headers.etag ?? etag;
        times.polls.push(answer.ms);
      },
    );
  };
  const ids = days.flatMap(({ ids }) => ids);
  const write = (desk, index) =>
    every(deskPause, async () => {
      const { ms, headers } = await desk.edit(ids[index], `Saved at ${Date.now()}`);
      times.saves.push(ms);
      await desk.get(headers.location, { headers: AS_A_BROWSER });
    });
  await Promise.all([
    ...desks.slice(0, WATCHERS).map(watch),
    ...desks.slice(WATCHERS).map(write),
    every(
      () => 1000,
      async () => memory.push(residentMegabytes(server.pid)),
    ),
  ]);
  await server.stop();

  const [polls, saves] = Object.values(times).map((each) => Math.round(percentile(each, 0.95)));
  const peak = Math.round(Math.max(...memory));
  return [
    {
      what: `${WATCHERS} schedules and ${WRITERS} desks for a minute`,
      measured: `${errors.length} errors${errors[0] ? ` (${errors[0].message})` : ''}, p95 ${polls} ms of ${times.polls.length} polls and ${saves} ms of ${times.saves.length} saves, ${peak} MB resident`,
      target: `no error, p95 under ${MAX_P95_MS} ms, under ${MAX_MEGABYTES} MB`,
      met: errors.length === 0 && Math.max(polls, saves) < MAX_P95_MS && peak < MAX_MEGABYTES,
    },
  ];
}

async function comingDays(desk) {
  const days = [];
  for (let ahead = 1; ahead <= 7; ahead++) {
    const date = daysAgo(-ahead);
    const ids = (await desk.get(dayPath(date))).text.match(/(?<=<tr id="event-)\d+/g);
    if (ids) days.push({ date, ids });
  }
  assert.ok(days.length > 0, 'The coming week has no events.');
  return days;
}

function residentMegabytes(pid) {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;
}

module.exports = { busyOffice };
