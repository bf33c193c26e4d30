import type { IsoDate } from '#core';
import { ExtensionPoint, type Token } from '#mvc';
import type { ObstacleRule } from './warning-rules';

/** A module's own reasons not to assign somebody. Each is a warning wherever an interpreter is assigned. */
export interface ObstacleSource {
  /** Reads what it needs for that day once. The rule is then asked about any interpreter and event. */
  ruleFor(date: IsoDate): Promise<ObstacleRule>;
}

export const obstacleSources = new ExtensionPoint<Token<ObstacleSource>>();
