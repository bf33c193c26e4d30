import type { ModuleConfig } from '#mvc';

export const config: ModuleConfig = {};
