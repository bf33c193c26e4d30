const assert = require('node:assert');

const TARGET_MS = 50;
const ROUNDS = 15;

/** Each kind of search, one request at a time, from sending it to the end of the page. No search is cached. */
async function search({ url, cookie }) {
  async function get(path) {
    const started = performance.now();
    const response = await fetch(url + path, { headers: { cookie } });
    const html = await response.text();
    assert.strictEqual(response.status, 200, `${path} answered ${response.status}.`);
    return { html, ms: performance.now() - started };
  }

  const results = [];
  for (const [what, path] of Object.entries(await searches(get))) {
    const { html } = await get(path);
    assert.match(html, /<tr id="event-|class="matches"/, `${path} found nothing.`);
    const times = [];
    for (let round = 0; round < ROUNDS; round++) times.push((await get(path)).ms);
    times.sort((a, b) => a - b);
    const median = times[Math.floor(ROUNDS / 2)];
    const found = /id="found">(.+?)</.exec(html)?.[1];
    results.push({
      what: `Search, ${what}${found ? ` (${found})` : ''}`,
      measured: `${median.toFixed(1)} ms (${times[0].toFixed(1)} to ${times.at(-1).toFixed(1)})`,
      target: `${TARGET_MS} ms`,
      met: median < TARGET_MS,
    });
  }
  return results;
}

/** Takes its values from the sample office's own pages. */
async function searches(get) {
  const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
  const { html } = await get(`/admin/search?to=${daysAgo(1)}&category=in&class=staff&cancelled=no`);
  const first = (pattern) => pattern.exec(html)[1];
  const idOf = (list, label) => first(new RegExp(`name="${list}"[^]*?<option value="(\\d+)">${label}`));
  const language = idOf('language', 'Spanish<');
  const assigned = first(/class="team">\s*<div>(.+?)</);
  const [, interpreter] = [...html.matchAll(/<option value="(\d+)">([^<]+), ([^<]+)</g)].find(
    ([, , surname, given]) => `${given} ${surname}` === assigned,
  );
  const docket = decodeURIComponent(first(/href="\/admin\/cases\/(.+?)"/));
  const year = { from: daysAgo(365), to: daysAgo(0) };

  const criteria = {
    'case number': { docket },
    'a common surname': { defendant: 'garcia' },
    'one letter of a surname': { defendant: 'm' },
    'the commonest language': { language },
    'its last page': { language, page: 999_999 },
    'a rare language': { language: idOf('language', 'Russian<') },
    'the busiest judge': { judge: idOf('judge', 'duty magistrate<') },
    'type of event': { eventType: idOf('eventType', 'plea<') },
    'a staff interpreter': { interpreter },
    'a year': year,
    'all years, oldest first': { to: year.to, order: 'asc' },
    cancelled: { cancelled: 'yes' },
    'nobody assigned, in all years': { staffed: 'no' },
    'the commonest class, in all years': { class: 'staff' },
    'a figure of a year’s report': { ...year, language, category: 'in', cancelled: 'no', class: 'staff' },
    'language, interpreter and surname': { language, interpreter, defendant: 'garcia' },
  };
  return {
    ...Object.fromEntries(
      Object.entries(criteria).map(([what, query]) => [what, `/admin/search?${new URLSearchParams(query)}`]),
    ),
    'the box, with a name': '/admin/search/quick?q=mar',
    'the box, with a case number': `/admin/search/quick?q=${encodeURIComponent(docket)}`,
  };
}

module.exports = { search };
