const assert = require('node:assert');
const { dayPath, daysAgo, percentile, randomDays } = require('./figures');
const { searchesIn } = require('./searches');

const WARM_UP = 20;
const ROUNDS = 100;
const [MAX_P95_MS, MAX_GROWTH] = [50, 1.5];

/** The everyday requests, one at a time. The offices take turns, so that a slow moment of the machine hits them alike. */
async function* pages(offices) {
  const tasks = [];
  for (const office of offices) tasks.push(await tasksIn(office));

  for (const what of Object.keys(tasks[0])) {
    const times = offices.map(() => []);
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      for (const [index, own] of tasks.entries()) times[index].push((await own[what](round)).ms);
    }
    const figures = times.map((own) => [0.5, 0.95].map((share) => percentile(own.slice(WARM_UP), share)));
    const growth = figures.at(-1)[0] / figures[0][0];
    yield {
      what,
      measured: `${figures.map((pair) => pair.map((ms) => ms.toFixed(1)).join(', ')).join(' | ')}; growth ${growth.toFixed(2)}`,
      target: `p95 ${MAX_P95_MS} ms, growth ${MAX_GROWTH}`,
      met: growth <= MAX_GROWTH && figures.every(([, p95]) => p95 < MAX_P95_MS),
    };
  }
}

async function tasksIn(office) {
  const { manager } = office;
  const clerk = await office.signIn('clerk');
  const days = await randomDays(office, WARM_UP + ROUNDS);
  const dayAt = (round) => days[round % days.length];
  const { searches, interpreter } = await searchesIn(manager);
  const page =
    (pathAt, expected, desk = manager) =>
    async (round) => {
      const path = typeof pathAt === 'string' ? pathAt : pathAt(round);
      const answer = await desk.get(path);
      assert.match(answer.text, expected, `${path} showed nothing.`);
      return answer;
    };
  const rows = /<tbody>\s*<tr/;
  const terms = ['ga', 'ma', 'ros', 'garcia', 'lopez, j', 'chen'];
  const [coming] = (await manager.get(dayPath(daysAgo(-7), 'week/'))).text.match(/(?<=schedule\/view\/)\d+/);

  return {
    Day: page((round) => dayPath(dayAt(round).date), rows),
    Week: page((round) => dayPath(dayAt(round).date, 'week/'), /schedule\/view\//),
    Event: page((round) => `/admin/schedule/view/${dayAt(round).ids[0]}`, /Language|Judge/),
    'Event form': page((round) => `/admin/schedule/edit/${dayAt(round).ids[0]}`, /id="comments"/),
    'Choosing an interpreter': page(`/admin/schedule/assign/${coming}`, /id="assignment"/),
    'Type-ahead': page(
      (round) => `/defendants/autocomplete?term=${encodeURIComponent(terms[round % terms.length])}`,
      /, /,
    ),
    Overview: page('/admin', /<h1/),
    Roster: page('/admin/interpreters', rows),
    'A staff interpreter’s page': page(`/admin/interpreters/${interpreter}`, rows),
    'Requests, pending': page('/admin/requests', rows),
    'Requests, all': page('/admin/requests/all', rows),
    'Requests, a clerk’s coming': page('/requests/list', rows, clerk),
    'Requests, a clerk’s past': page('/requests/list?when=past', rows, clerk),
    ...Object.fromEntries(
      Object.entries(searches).map(([what, path]) => [
        `Search, ${what}`,
        page(path, /<tr id="event-|class="matches"/),
      ]),
    ),
    'Saving an event': (round) => manager.edit(coming, `Saved at ${Date.now()}, round ${round}`),
  };
}

module.exports = { pages };
