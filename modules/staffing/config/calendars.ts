import type { ModuleConfig } from '#mvc';

export const calendars: ModuleConfig = {};
