import type { ModuleConfig } from '#mvc';

export const accounts: ModuleConfig = {};
