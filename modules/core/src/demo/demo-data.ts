import { ExtensionPoint, type Token } from '#mvc';
import type { Moment } from '../calendar/dates';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Random } from './random';

export interface Demo {
  readonly work: UnitOfWork;
  readonly random: Random;
  readonly now: Moment;
  /** How many events were asked for, if any number was. */
  readonly events: number | undefined;
  readonly password: string;
}

export interface DemoSeeder {
  /** Returns a line that says what it added. */
  seed(demo: Demo): Promise<string>;
}

/** Each module's part of the sample office. They run in module order, in one transaction. */
export const demoSeeders = new ExtensionPoint<Token<DemoSeeder>>();

/** A record of the reference data, which the sample office is written against. */
export function named<T extends { name: string }>(records: readonly T[], name: string): T {
  const record = records.find((candidate) => candidate.name === name);
  if (!record) throw new Error(`The sample office needs "${name}". Run setup:load-initial-data.`);
  return record;
}
