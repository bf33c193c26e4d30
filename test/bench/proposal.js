const assert = require('node:assert');
const { Random } = require('#core');
const { DEFAULT_LIMITS } = require('../../dist/modules/staffing/config/planning');
const { greedyPlan } = require('../../dist/modules/staffing/src/proposals/solver/greedy');
const { Solver } = require('../../dist/modules/staffing/src/proposals/solver/solver');

const TARGET_MS = 2000;
const [DAYS, EVENTS, INTERPRETERS, STAFF, SPANISH] = [10, 60, 40, 5, 29];
const STARTS = [540, 570, 600, 600, 630, 660, 660, 690, 720, 840, 840, 870, 900, 930, 960];
const TRAVEL_MINUTES = 30;

/** Days on which nobody is assigned yet, each from starting the solver's thread to its end. It needs no office. */
async function proposal() {
  const solver = new Solver(DEFAULT_LIMITS, { error: ({ err }) => assert.fail(err) });
  const days = [];
  for (let seed = 1; seed <= DAYS; seed++) {
    const input = sampleDay(new Random(seed));
    const started = performance.now();
    const { plan, proven } = await solver.solve(input);
    const ms = Math.round(performance.now() - started);
    days.push({ ms, proven, solved: tally(input, plan), greedy: tally(input, greedyPlan(input)) });
  }

  const times = days.map(({ ms }) => ms).sort((a, b) => a - b);
  const provenIn = (aim) => days.filter(({ proven }) => proven.includes(aim)).length;
  const totals = (method) => {
    const sum = (figure) => days.reduce((total, day) => total + day[method][figure], 0);
    return `${sum('covered')} of ${sum('places')} places, ${sum('contractors')} contractor days`;
  };
  return [
    {
      what: `Proposing ${EVENTS} events for ${INTERPRETERS} interpreters, slowest of ${DAYS} days`,
      measured: `${times.at(-1)} ms (median ${times[DAYS / 2]})`,
      target: `${TARGET_MS} ms`,
      met: times.at(-1) < TARGET_MS,
    },
    { what: 'Those days, proposed', measured: totals('solved') },
    { what: 'Those days, filled greedily', measured: totals('greedy') },
    {
      what: 'Days proven best',
      measured: `${provenIn('contractors')} in coverage and contractors, ${provenIn('balance')} in every aim`,
    },
  ];
}

/** Also checks that the plan breaks no rule. */
function tally({ needs, interpreters }, plan) {
  for (const { id, places, conflicts } of needs) {
    const team = plan.filter(({ need }) => need === id).map(({ interpreterId }) => interpreterId);
    assert.ok(team.length <= places, `Event ${id} has too many interpreters.`);
    assert.ok(
      !plan.some(({ need, interpreterId }) => team.includes(interpreterId) && conflicts.includes(need)),
      `Event ${id} conflicts.`,
    );
  }
  return {
    places: needs.reduce((sum, { places }) => sum + places, 0),
    covered: plan.length,
    contractors: interpreters.filter(
      ({ id, isExtra }) => isExtra && plan.some(({ interpreterId }) => interpreterId === id),
    ).length,
  };
}

/** Three buildings and five languages, of which Spanish, the first, has four events in five. */
function sampleDay(random) {
  const events = Array.from({ length: EVENTS }, (_, id) => {
    const isTeam = random.chance(0.06);
    const start = random.pick(isTeam ? [570, 840] : STARTS);
    return {
      id,
      start,
      end: start + random.pick(isTeam ? [180, 420] : [30, 30, 45, 60, 60, 90, 120]),
      places: isTeam ? 2 : 1,
      building: random.pick([0, 0, 0, 0, 1, 2]),
      language: random.chance(0.8) ? 0 : random.between(1, 4),
      matter: random.between(1, 150),
    };
  }).sort((a, b) => a.start - b.start);

  const people = Array.from({ length: INTERPRETERS }, (_, id) => {
    const isExtra = id >= STAFF;
    const awayFrom = random.chance(0.3) ? random.pick([0, 720]) : Infinity;
    return {
      interpreter: { id, isExtra, booked: 0, recentDays: random.between(0, 12) },
      languages: id < SPANISH ? [0] : [1 + (id % 4), random.chance(0.3) && random.between(0, 4)],
      isAway: ({ start, end }) => start < awayFrom + 720 && awayFrom < end,
      cases: events.filter(() => random.chance(isExtra ? 0.04 : 0.2)).map(({ matter }) => matter),
      drawback: (id < SPANISH ? 0 : 2 * random.between(1, 2)) + Number(isExtra && random.chance(0.5)),
    };
  });

  const conflict = (a, b) => {
    const travel = a.building === b.building ? 0 : TRAVEL_MINUTES;
    return a !== b && a.start < b.end + travel && b.start < a.end + travel;
  };
  return {
    needs: events.map((event) => ({
      ...event,
      conflicts: events.filter((other) => conflict(event, other)).map(({ id }) => id),
    })),
    interpreters: people.map(({ interpreter }) => interpreter),
    pairings: events.flatMap((event) =>
      people
        .filter(({ languages, isAway }) => languages.includes(event.language) && !isAway(event))
        .map(({ interpreter, cases, drawback }) => ({
          need: event.id,
          interpreterId: interpreter.id,
          knowsCase: cases.includes(event.matter),
          drawback,
        })),
    ),
  };
}

module.exports = { proposal };
