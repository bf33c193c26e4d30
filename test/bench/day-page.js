const assert = require('node:assert');
const path = require('node:path');
const autocannon = require('autocannon');
const { parse } = require('node-html-parser');

const TARGET = 0.6;
const ROUNDS = 5;

/** The signed-in day page beside the floor, in alternating rounds, over the same court days. */
async function dayPage({ url, cookie, start }, { events, seconds }) {
  const floorUrl = await start(path.join(__dirname, 'floor.js'));
  const paths = [];
  const spacing = Math.max(1, Math.floor(events / 45 / 200));
  for (let back = 0; paths.length < 200 && back < events / 30; back += spacing) {
    const day = `/admin/schedule/${new Date(Date.now() - back * 86_400_000).toISOString().slice(0, 10).replaceAll('-', '/')}`;
    const rows = await rowsAt(url + day, cookie);
    assert.deepStrictEqual(rows, await rowsAt(floorUrl + day, cookie), `The floor's rows differ on ${day}.`);
    if (rows.length > 0) paths.push(day);
  }

  const rate = async (at) => {
    const result = await autocannon({
      url: at,
      connections: 16,
      duration: seconds,
      headers: { cookie },
      requests: paths.map((each) => ({ path: each })),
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
  return [
    {
      what: 'Day page',
      measured: `${Math.round(page)}/s, floor ${Math.round(floor)}/s: ${share.toFixed(2)} (${range})`,
      target: `${TARGET} of the floor`,
      met: share >= TARGET,
    },
  ];
}

async function rowsAt(url, cookie) {
  const html = await (await fetch(url, { headers: { cookie } })).text();
  return parse(html)
    .querySelectorAll('tbody tr')
    .map((row) => row.id + row.text.replace(/\s+/g, ''));
}

module.exports = { dayPage };
