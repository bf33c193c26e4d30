import { merge } from '../config/layers';
import type { ModuleConfig } from './module';

/** One module's configuration, from a part for each of its features. */
export function combine(...parts: ModuleConfig[]): ModuleConfig {
  return {
    sections: parts.flatMap(({ sections }) => sections ?? []),
    settings: parts.map(({ settings }) => settings ?? {}).reduce(merge, {}),
    environment: Object.fromEntries(parts.flatMap(({ environment }) => Object.entries(environment ?? {}))),
    services: parts.flatMap(({ services }) => services ?? []),
    listeners: parts.flatMap(({ listeners }) => listeners ?? []),
    routes: parts.flatMap(({ routes }) => routes ?? []),
    commands: parts.flatMap(({ commands }) => commands ?? []),
    contributions: parts.flatMap(({ contributions }) => contributions ?? []),
  };
}
