const DAY_MS = 86_400_000;

const daysAgo = (days) => new Date(Date.now() - days * DAY_MS).toISOString().slice(0, 10);

const dayPath = (date, board = '') => `/admin/schedule/${board}${date.replaceAll('-', '/')}`;

/** By nearest rank. */
const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** The same numbers, from 0 up to 1, in every run. */
function seededRandom(seed = 1) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Days with events, drawn at random from all the office's years, each with the ids of its events. */
async function randomDays({ events, manager }, count) {
  const random = seededRandom();
  const days = new Map();
  for (let tries = 0; days.size < count && tries < count * 20; tries++) {
    const date = daysAgo(Math.floor((random() * events) / 30));
    const ids = (await manager.get(dayPath(date))).text.match(/(?<=<tr id="event-)\d+/g);
    if (ids) days.set(date, { date, ids });
  }
  return [...days.values()];
}

module.exports = { daysAgo, dayPath, percentile, randomDays, seededRandom };
