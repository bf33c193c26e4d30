import type { ModuleConfig } from '#mvc';

export const records: ModuleConfig = {};
