import type { ModuleConfig } from '#mvc';

export const offers: ModuleConfig = {};
