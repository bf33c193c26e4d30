import type { ModuleConfig } from '#mvc';

export const correspondence: ModuleConfig = {};
