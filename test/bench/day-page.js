const assert = require('node:assert');
const path = require('node:path');
const autocannon = require('autocannon');
const { Desk } = require('./desk');
const { dayPath, daysAgo, randomDays } = require('./figures');

/** A shared machine's speed changes from second to second, so the rounds are short and many. */
const [WARM_UP, ROUNDS, BURST] = [10, 41, 300];
const CONNECTIONS = 16;
/** Many times what the server keeps in memory, so that each is read and rendered anew. */
const RANDOM_DAYS = 2 * BURST;

/** The signed-in day page and its poll, beside the floor. */
async function dayPage(office) {
  const { manager } = office;
  const floor = await office.start(path.join(__dirname, 'floor.js'));
  const days = (await randomDays(office, RANDOM_DAYS)).map(({ date }) => dayPath(date));
  for (const day of days)
    assert.strictEqual(
      await rowsAt(manager, day),
      await rowsAt(new Desk(floor.url), day),
      `The floor's rows differ on ${day}.`,
    );

  // Not today, whose tag changes each minute.
  const poll = `/admin/schedule/poll?date=${daysAgo(-7)}`;
  const unchanged = async () => ({ 'if-none-match': (await manager.get(poll)).headers.etag });
  const rate = (url, paths, status = 200, headers = {}) =>
    rateOf({ url, headers: { cookie: manager.cookie, ...headers } }, paths, status);

  const rounds = [];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const half = days.slice((round % 2) * BURST);
    rounds.push({
      floor: await rate(floor.url, half),
      random: await rate(manager.url, half),
      open: await rate(manager.url, days.slice(0, 20)),
      poll: await rate(manager.url, [poll], 304, await unchanged()),
    });
  }
  await floor.stop();
  rounds.splice(0, WARM_UP);
  return [
    shareOfFloor('Day page, random days', rounds, 'random', 0.8),
    shareOfFloor('Day page, twenty days that desks keep open', rounds, 'open'),
    shareOfFloor('Poll of an unchanged day', rounds, 'poll', 3),
  ];
}

/** Timed to the last answer, since autocannon notices the end only at its next sample. */
async function rateOf(options, paths, status) {
  let sent = 0;
  const requests = [{ setupRequest: (request) => ({ ...request, path: paths[sent++ % paths.length] }) }];
  const started = performance.now();
  let ended;
  const run = autocannon({ ...options, amount: BURST, sampleInt: 20, connections: CONNECTIONS, requests });
  const result = await run.on('response', () => (ended = performance.now()));
  assert.deepStrictEqual([result.errors, Object.keys(result.statusCodeStats)], [0, [String(status)]]);
  return (1000 * BURST) / (ended - started);
}

function shareOfFloor(what, rounds, name, target) {
  const ranked = rounds
    .map((round) => ({ page: round[name], floor: round.floor, share: round[name] / round.floor }))
    .sort((a, b) => a.share - b.share);
  const { page, floor, share } = ranked[Math.floor(ranked.length / 2)];
  const range = `${ranked[0].share.toFixed(2)} to ${ranked.at(-1).share.toFixed(2)}`;
  const measured = `${Math.round(page)}/s, floor ${Math.round(floor)}/s: ${share.toFixed(2)} (${range})`;
  return { what, measured, ...(target && { target: `${target} of the floor`, met: share >= target }) };
}

/** The table's markup, without white space. */
async function rowsAt(desk, day) {
  return /<tbody>([^]*)<\/tbody>/.exec((await desk.get(day)).text)[1].replace(/\s+/g, '');
}

module.exports = { dayPage };
