import type { ModuleConfig } from '#mvc';

export const publicSchedule: ModuleConfig = {};
