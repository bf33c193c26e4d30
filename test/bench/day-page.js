const assert = require('node:assert');
const path = require('node:path');
const autocannon = require('autocannon');
const { Desk } = require('./desk');
const { dayPath, daysAgo, randomDays } = require('./figures');

const ROUNDS = 15;
const CONNECTIONS = 16;
/** Many times what the server keeps in memory, so that each is read and rendered anew. */
const RANDOM_DAYS = 600;

/** The signed-in day page and its poll, beside the floor. */
async function dayPage(office, { seconds }) {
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
    rateOf({ url, duration: seconds, headers: { cookie: manager.cookie, ...headers } }, paths, status);

  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    rounds.push({
      floor: await rate(floor.url, days),
      random: await rate(manager.url, days),
      open: await rate(manager.url, days.slice(0, 20)),
      poll: await rate(manager.url, [poll], 304, await unchanged()),
    });
  }
  await floor.stop();
  // The first round only warms up.
  rounds.shift();
  return [
    shareOfFloor('Day page, random days', rounds, 'random', 0.8),
    shareOfFloor('Day page, twenty days that desks keep open', rounds, 'open'),
    shareOfFloor('Poll of an unchanged day', rounds, 'poll', 3),
  ];
}

async function rateOf(options, paths, status) {
  let sent = 0;
  const requests = [{ setupRequest: (request) => ({ ...request, path: paths[sent++ % paths.length] }) }];
  const result = await autocannon({ ...options, connections: CONNECTIONS, requests });
  assert.deepStrictEqual([result.errors, Object.keys(result.statusCodeStats)], [0, [String(status)]]);
  return result.requests.total / result.duration;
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
