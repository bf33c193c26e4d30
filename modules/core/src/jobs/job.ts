import { ExtensionPoint, type Token } from '#mvc';
import { addDays, type IsoTime, type Moment, weekdayOnOrAfter } from '../calendar/dates';
import type { UnitOfWork } from '../database/unit-of-work';

export interface Job {
  /** Its writes and its mail commit together with the record that it ran. */
  run(work: UnitOfWork): Promise<void>;
}

/** For work that must not hold up writes. If it fails, it is tried again an hour later. */
export interface SlowJob {
  runOutsideWrite(): Promise<void>;
}

export interface JobDefinition {
  readonly name: string;
  readonly job: Token<Job | SlowJob>;
  /** On the court's clock. */
  readonly at: IsoTime;
  /** Sunday is 0. Without one, every day. */
  readonly weekday?: number;
}

export const jobs = new ExtensionPoint<JobDefinition>();

/** The last moment, up to now, at which a job was due. */
export function latestTurn({ at, weekday }: Pick<JobDefinition, 'at' | 'weekday'>, now: Moment): string {
  const day = now.time >= at ? now.date : addDays(now.date, -1);
  return `${weekday === undefined ? day : weekdayOnOrAfter(addDays(day, -6), weekday)} ${at}`;
}
