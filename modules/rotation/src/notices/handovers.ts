import { addDays, datesFrom, groupBy, type IsoDate, mondayOf } from '#core';
import { type Rota, type Stretch, turnOn } from '../duties/turns';

/** One person's days of duty among these, with a whole week as one stretch. */
export function stretchesOf(
  rota: Rota<{ id: number }>,
  personId: number,
  dates: readonly IsoDate[],
): Stretch[] {
  return asStretches(dates.filter((date) => holderOn(rota, date) === personId));
}

export interface Handover {
  readonly gained: Stretch[];
  readonly lost: Stretch[];
}

/** What a change gives to and takes from each person, from today to `weeks` ahead. */
export function handovers(
  [before, after]: readonly [Rota<{ id: number }>, Rota<{ id: number }>],
  today: IsoDate,
  weeks: number,
): Map<number, Handover> {
  const dates = datesFrom(today, addDays(mondayOf(today), 7 * weeks - 1));
  const changed = dates.filter((date) => holderOn(before, date) !== holderOn(after, date));
  const people = new Set(
    changed.flatMap((date) => [before, after].flatMap((rota) => holderOn(rota, date) ?? [])),
  );
  return new Map(
    [...people].map((id) => [
      id,
      { gained: stretchesOf(after, id, changed), lost: stretchesOf(before, id, changed) },
    ]),
  );
}

function holderOn(rota: Rota<{ id: number }>, date: IsoDate): number | undefined {
  const turn = turnOn(rota, date);
  return turn?.date === date ? turn.assigned.id : undefined;
}

function asStretches(dates: readonly IsoDate[]): Stretch[] {
  return [...groupBy(dates, mondayOf)].flatMap(([monday, days]): Stretch[] =>
    days.length === 7 ? [{ span: 'week', date: monday }] : days.map((date) => ({ span: 'day', date })),
  );
}
