// The rules and aims of a proposal as the manual states them, with nothing taken from the source.

const TRAVEL = 15;
const NOON = 720;

function exclude(a, b) {
  if (a.start === null || b.start === null) return false;
  const [first, second] = a.start <= b.start ? [a, b] : [b, a];
  return first.start + first.minutes + (a.building === b.building ? 0 : TRAVEL) > second.start;
}

function saidOf(person, { start, minutes }) {
  return [...(start < NOON ? [person.morning] : []), ...(start + minutes > NOON ? [person.afternoon] : [])];
}

/** `plan` is a list of [event, person]. */
export function mayAdd(day, plan, event, person) {
  const taken = [...day.events.flatMap((each) => each.team.map((member) => [each, member])), ...plan];
  return (
    event.start !== null &&
    !event.cancelled &&
    person.languages.includes(event.language) &&
    person.bannedBy !== event.judge &&
    !saidOf(person, event).includes('away') &&
    taken.filter(([other]) => other === event).length < event.teamSize &&
    !taken.some(([other, member]) => member === person && !other.cancelled && exclude(other, event))
  );
}

/** Smaller is better, and an earlier figure decides. */
export function scoreOf(day, plan) {
  const booked = (person) => day.events.filter(({ team, cancelled }) => !cancelled && team.includes(person));
  const isExtra = (person) => !person.isStaff && booked(person).length === 0;
  const knows = (person, serial) =>
    person.knows.includes(serial) || booked(person).some((event) => event.serial === serial);
  const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);
  const triangle = (count) => (count * (count + 1)) / 2;

  const calledIn = [...new Set(plan.map(([, person]) => person))].filter(isExtra);
  const newFaces = plan.filter(([{ serial }, person]) => !knows(person, serial));
  return [
    -plan.length,
    calledIn.length,
    new Set(newFaces.map(([{ serial }, { id }]) => `${serial} ${id}`)).size,
    sum(plan, ([event, person]) => {
      const isSilent = isExtra(person) && saidOf(person, event).includes(null);
      return 2 * person.credentialRank + Number(isSilent);
    }),
    sum(calledIn, ({ knows }) => knows.length) +
      sum(day.people, (person) => {
        const before = booked(person).length;
        return triangle(before + plan.filter(([, member]) => member === person).length) - triangle(before);
      }),
  ];
}

/** Tries every plan that keeps the rules. */
export function bestScore(day) {
  const pairs = day.events.flatMap((event) => day.people.map((person) => [event, person]));
  let best;
  const grow = (plan, rest) => {
    const score = scoreOf(day, plan);
    const decisive = score.findIndex((figure, index) => figure !== best?.[index]);
    if (!best || score[decisive] < best[decisive]) best = score;
    const open = rest.filter((pair) => mayAdd(day, plan, ...pair));
    open.forEach((pair, index) => grow([...plan, pair], open.slice(index + 1)));
  };
  grow([], pairs);
  return best;
}
