const assert = require('node:assert');
const path = require('node:path');
const autocannon = require('autocannon');

const TARGET = 0.6;
const ROUNDS = 5;
const CONNECTIONS = 16;

/** The signed-in day page beside the floor: on the days that an office has open, and on days that nobody has seen. */
async function dayPage({ url, cookie, start }, { events, seconds }) {
  const floorUrl = await start(path.join(__dirname, 'floor.js'));
  const days = [];
  for (let back = 0; days.length < 800 && back < events / 30; back++) {
    const day = `/admin/schedule/${new Date(Date.now() - back * 86_400_000).toISOString().slice(0, 10).replaceAll('-', '/')}`;
    const rows = await rowsAt(url + day, cookie);
    assert.strictEqual(rows, await rowsAt(floorUrl + day, cookie), `The floor's rows differ on ${day}.`);
    if (rows) days.push(day);
  }

  async function compare(what, paths, target) {
    const rate = async (at) => {
      let sent = 0;
      const requests = [{ setupRequest: (request) => ({ ...request, path: paths[sent++ % paths.length] }) }];
      const result = await autocannon({
        url: at,
        connections: CONNECTIONS,
        duration: seconds,
        headers: { cookie },
        requests,
      });
      assert.strictEqual(result.errors + result.non2xx, 0, `${at} failed some requests.`);
      return result.requests.total / result.duration;
    };
    const rounds = [];
    for (let round = 0; round <= ROUNDS; round++)
      rounds.push({ floor: await rate(floorUrl), page: await rate(url) });

    // The first round only warms up.
    const ranked = rounds
      .slice(1)
      .map((round) => ({ ...round, share: round.page / round.floor }))
      .sort((a, b) => a.share - b.share);
    const { page, floor, share } = ranked[Math.floor(ROUNDS / 2)];
    const range = `${ranked[0].share.toFixed(2)} to ${ranked.at(-1).share.toFixed(2)}`;
    const measured = `${Math.round(page)}/s, floor ${Math.round(floor)}/s: ${share.toFixed(2)} (${range})`;
    return { what, measured, ...(target && { target: `${target} of the floor`, met: share >= target }) };
  }
  return [
    await compare('Day page, the last 20 court days', days.slice(0, 20), TARGET),
    await compare('Day page, a different day each time', days),
  ];
}

/** The table's markup, without white space. */
async function rowsAt(url, cookie) {
  const html = await (await fetch(url, { headers: { cookie } })).text();
  return /<tbody>([^]*)<\/tbody>/.exec(html)?.[1].replace(/\s+/g, '') ?? '';
}

module.exports = { dayPage };
