import type { ModuleConfig } from '#mvc';

export const imports: ModuleConfig = {};
