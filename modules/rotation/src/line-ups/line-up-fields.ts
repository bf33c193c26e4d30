import { addDays, field, type Form, formatDate, type IsoDate, mondayOf } from '#core';
import type { Values } from '#mvc';
import type { LineUp } from '../duties/turns';

const MAX_MEMBERS = 52;
const PLACES_AT_A_TIME = 6;

/** Each place has a field of its own, so that the order needs no script. */
const PLACES = Array.from({ length: MAX_MEMBERS }, (_, index) => `member${index + 1}`);

export function valuesOf({ startDate, members }: LineUp<{ id: number }>): Values {
  const places = members.map(({ id }, index): [string, string] => [`member${index + 1}`, String(id)]);
  return { startDate: formatDate(startDate, 'typed'), ...Object.fromEntries(places) };
}

export function wantsMorePlaces(form: Form): boolean {
  return form.value('more') !== '';
}

/** The fields to show: those that are filled, and a few more. */
export function placesOn(form: Form): { places: string[]; hasMorePlaces: boolean } {
  const filled = PLACES.findLastIndex((name) => form.value(name) !== '') + 1;
  const sent = PLACES.filter((name) => name in form.values).length;
  const count = Math.max(PLACES_AT_A_TIME, filled + 1, sent + (wantsMorePlaces(form) ? PLACES_AT_A_TIME : 0));
  return { places: PLACES.slice(0, count), hasMorePlaces: count < MAX_MEMBERS };
}

/** Empty places are passed over. */
export function readLineUp(
  form: Form,
  candidates: readonly { id: number; name: string }[],
  today: IsoDate,
): LineUp<number> | undefined {
  const start = form.read(
    { startDate: field.required(field.date(today), 'Enter the Monday on which the first member starts') },
    ({ startDate }) => ({ startDate: startDate && whyNotMonday(startDate) }),
  );
  const chosen = PLACES.filter((name) => form.value(name) !== '');
  const people = form.read(Object.fromEntries(chosen.map((name) => [name, field.record(candidates)])), () => {
    const repeated = chosen.find(
      (name, at) => chosen.findIndex((other) => form.value(other) === form.value(name)) < at,
    );
    if (repeated) return { [repeated]: 'This person has an earlier place. Give each member one' };
    return {
      [chosen[0] === 'member1' ? 'member2' : 'member1']: chosen.length < 2 && 'Choose at least two members',
    };
  });
  return (
    start && people && { ...start, members: Object.values(people).flatMap((person) => person?.id ?? []) }
  );
}

function whyNotMonday(date: IsoDate): string | false {
  const [before, after] = [0, 7].map((days) => formatDate(addDays(mondayOf(date), days), 'typed'));
  return date !== mondayOf(date) && `Enter a Monday, such as ${before} or ${after}`;
}
