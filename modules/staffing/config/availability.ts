import type { ModuleConfig } from '#mvc';

export const availability: ModuleConfig = {};
