import loadHighs from 'highs';
import { addDays, Random, timeAt } from '#core';
import { Logger, TooOften } from '#mvc';
import { useOffice } from '#test';
import { Openings } from '../src/proposals/openings';
import { solverInputOf } from '../src/proposals/solver-input-of';
import { greedyPlan } from '../src/proposals/solver/greedy';
import { optimize } from '../src/proposals/solver/optimize';
import { AIMS } from '../src/proposals/solver/solver-input';
import { Solver } from '../src/proposals/solver/solver';
import { Travel } from '../src/suggestions/travel';
import { bestScore, mayAdd, scoreOf } from './brute-force';
import { MONDAY, stageIn } from './planning-support';

const office = useOffice({ config: { proposals: { timeLimitSeconds: 0.000001 } } });
const stage = stageIn(office);

const DAYS = 80;
const UNHURRIED = { timeLimitSeconds: 60, usualSeconds: 60 };
const CREDENTIALS = ['AOUSC-certified', 'Professionally Qualified', 'Language-skilled'];

async function addRoster() {
  const roster = [
    { isStaff: true, languages: ['French'], credentialRank: 0, bannedBy: 'lindqvist' },
    { languages: ['French'], credentialRank: 0 },
    { languages: ['French', 'Polish'], credentialRank: 1, bannedBy: 'okafor' },
    { languages: ['French', 'Polish'], credentialRank: 2 },
    { languages: ['Polish'], credentialRank: 1 },
  ];
  for (const [index, person] of roster.entries()) {
    person.id = await stage.interpreter(`Sample${index} Person`, {
      ...person,
      credential: CREDENTIALS[person.credentialRank],
    });
    if (person.bannedBy) await stage.ban(person.id, office.ids[`${person.bannedBy}Person`]);
  }
  return roster;
}

/** Days lie far apart and have cases of their own, so that each has only the past that it is given. */
function inventDay(seed, roster) {
  const random = new Random(seed);
  const serials = [1, 2, 3, 4].map((serial) => seed * 10 + serial);
  const mark = () => random.pick(['free', 'free', null, null, null, 'away']);
  const people = roster.map((person) => ({
    ...person,
    morning: mark(),
    afternoon: mark(),
    knows: serials.filter(() => random.chance(0.15)),
  }));
  const events = Array.from({ length: random.between(4, 7) }, () => ({
    start: random.chance(0.05) ? null : 600 + 10 * random.between(0, 20),
    minutes: random.pick([20, 30, 60, 90]),
    teamSize: random.pick([1, 1, 1, 2]),
    language: random.pick(['French', 'French', 'Polish']),
    judge: random.pick(['okafor', 'lindqvist']),
    building: random.pick(['courthouse', 'jail']),
    serial: random.pick(serials),
    cancelled: random.chance(0.08),
    team: random.chance(0.2) ? [random.pick(people)] : [],
  }));
  return { date: addDays(MONDAY, 40 * seed), people, events };
}

async function addDay({ date, people, events }) {
  for (const { id, morning, afternoon, knows } of people) {
    if (morning || afternoon) await stage.mark(id, morning, afternoon, date);
    for (const [index, serial] of knows.entries())
      await stage.event('10:00', { date: addDays(date, -1 - index), serial, team: [id] });
  }
  for (const event of events) {
    const { start, minutes, judge, building, team, ...rest } = event;
    event.id = await stage.event(start && timeAt(start), {
      ...rest,
      date,
      expectedMinutes: minutes,
      judgeId: office.ids[judge],
      locationId: office.ids[building],
      team: team.map(({ id }) => id),
    });
  }
}

test('on each of many small days, a proposal keeps every rule and is as good as the best of all plans', async () => {
  const highs = await loadHighs();
  const roster = await addRoster();
  const days = Array.from({ length: DAYS }, (_, seed) => inventDay(seed, roster));
  for (const day of days) await addDay(day);

  const whereGreedyLoses = new Set();
  for (const day of days) {
    const input = solverInputOf(await office.get(Openings).on(day.date), await office.get(Travel).minutes());
    if (input.pairings.length === 0) {
      expect(-bestScore(day)[0]).toBe(0);
      continue;
    }
    const pairsOf = (plan) =>
      plan.map(({ need, interpreterId }) => [
        day.events.find(({ id }) => id === need),
        day.people.find(({ id }) => id === interpreterId),
      ]);
    const { plan, proven } = [...optimize(highs, input, UNHURRIED)].at(-1);
    const [pairs, greedy] = [pairsOf(plan), pairsOf(greedyPlan(input))];
    const keepsRules = (all) => all.every((pair, index) => mayAdd(day, all.slice(0, index), ...pair));
    const best = bestScore(day);
    expect([day.date, keepsRules(pairs), keepsRules(greedy), scoreOf(day, pairs), proven]).toEqual([
      day.date,
      true,
      true,
      best,
      AIMS,
    ]);
    whereGreedyLoses.add(AIMS[scoreOf(day, greedy).findIndex((figure, aim) => figure !== best[aim])]);
  }
  // So the days are hard enough for each aim to have decided one.
  expect([...whereGreedyLoses]).toEqual(expect.arrayContaining(AIMS));
}, 240_000);

test('when time runs out, the page says so and offers the best plan found', async () => {
  await stage.event('10:00');
  await stage.event('10:30');
  const page = await (await office.signIn('staff')).get(`/admin/proposals/${MONDAY}`);
  expect(page.text('#standing')).toBe(
    'The search ran out of time. This is the best plan found until then. It keeps every rule, but another may fill more places.',
  );
  expect(page.texts('.proposed strong')).toEqual(['Ximena Núñez', 'Yolanda Peña']);
});

describe('the solver', () => {
  const solverInputFor = (id, places = 1) => ({
    needs: [{ id, places, matter: id, conflicts: [] }],
    interpreters: [{ id: 1, isExtra: true, booked: 0, recentDays: 0 }],
    pairings: [{ need: id, interpreterId: 1, knowsCase: false, drawback: 0 }],
  });
  const newSolver = () => new Solver(UNHURRIED, office.get(Logger));

  test('in a hurry, still ends near the best continuity', async () => {
    const [highs, random, ids] = [await loadHighs(), new Random(2), [...Array(24).keys()]];
    const neighbours = (id) => ids.filter((other) => other !== id && Math.abs(other - id) < 6);
    const input = {
      needs: ids.map((id) => ({ id, places: 1, matter: id, conflicts: neighbours(id) })),
      interpreters: ids.map((id) => ({ id, isExtra: true, booked: 0, recentDays: 0 })),
      pairings: ids.flatMap((need) =>
        ids.map((interpreterId) => ({ need, interpreterId, knowsCase: random.chance(0.15), drawback: 0 })),
      ),
    };
    const [hurried, best] = [{ ...UNHURRIED, usualSeconds: 0 }, UNHURRIED].map(
      (limits) => [...optimize(highs, input, limits)].at(-1).plan.filter(({ knowsCase }) => knowsCase).length,
    );
    expect(best - hurried).toBeLessThanOrEqual(3);
  });

  test('logs a breakdown, falls back on a simple plan, and goes on working', async () => {
    const solver = newSolver();
    const broken = {
      ...solverInputFor(1),
      interpreters: [{ id: 1, isExtra: true, booked: NaN, recentDays: 0 }],
    };
    const [failed, next] = await Promise.all([solver.solve(broken), solver.solve(solverInputFor(2))]);
    expect(failed).toMatchObject({ failed: true, plan: broken.pairings });
    expect(failed.proven).not.toContain('contractors');
    expect(office.logged.splice(0).map(({ message }) => message)).toContain('The solver failed');
    expect(next).toMatchObject({ failed: false, proven: AIMS });
  });

  test('shares an answer among those who ask the same, and turns away more than four days at once', async () => {
    const solver = newSolver();
    const answers = await Promise.allSettled(
      [1, 2, 3, 4, 5, 1].map((id) => solver.solve(solverInputFor(id))),
    );
    expect(answers.map(({ value, reason }) => value?.plan[0].need ?? reason.constructor)).toEqual([
      1,
      2,
      3,
      4,
      TooOften,
      1,
    ]);
    expect(answers[5].value).toBe(answers[0].value);
  });
});
