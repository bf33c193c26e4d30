import { Database, formatDate, groupBy, type IsoDate, type SqlValue } from '#core';
import { injectable } from '#mvc';
import type { ObstacleRule, ObstacleSource } from '#scheduling';
import type { MarkedDay } from './marked-day';
import { absenceIn, isAway, type Marks } from './marks';

/** By interpreter's id. Somebody who has marked nothing is missing. */
export type MarksByInterpreter = ReadonlyMap<number, Marks<MarkedDay>>;

const DAYS_KEPT = 40;

/** Reads who is free and who is away. */
@injectable()
export class Availability implements ObstacleSource {
  readonly on: (date: IsoDate) => Promise<MarksByInterpreter>;

  constructor(private readonly database: Database) {
    this.on = database.cachedBy(DAYS_KEPT, (date: IsoDate) => this.between(date, date), ['availability']);
  }

  between(from: IsoDate, to: IsoDate): Promise<MarksByInterpreter> {
    return this.where('date BETWEEN ? AND ?', [from, to]);
  }

  async of(interpreterId: number, from: IsoDate, to: IsoDate): Promise<Marks<MarkedDay>> {
    const found = await this.where('interpreter_id = ? AND date BETWEEN ? AND ?', [interpreterId, from, to]);
    return found.get(interpreterId) ?? new Map();
  }

  async ruleFor(date: IsoDate): Promise<ObstacleRule> {
    const marks = await this.on(date);
    return ({ id, name }, event) => {
      const day = marks.get(id)?.get(date);
      if (!day || !isAway(marks.get(id), event)) return [];
      const brief = absenceIn(day);
      return [{ key: `away:${id}:${date}`, text: `${name} is ${brief} on ${formatDate(date)}.`, brief }];
    };
  }

  private async where(condition: string, parameters: readonly SqlValue[]): Promise<MarksByInterpreter> {
    const rows = await this.database.select<MarkedDay>(
      `SELECT interpreter_id AS interpreterId, date, morning, afternoon, note
       FROM availability WHERE ${condition} ORDER BY date`,
      parameters,
    );
    return new Map(
      [...groupBy(rows, ({ interpreterId }) => interpreterId)].map(([id, days]) => [
        id,
        new Map(days.map((day) => [day.date, day])),
      ]),
    );
  }
}
