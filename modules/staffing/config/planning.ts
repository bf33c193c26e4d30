import type { ModuleConfig } from '#mvc';

export const planning: ModuleConfig = {};
