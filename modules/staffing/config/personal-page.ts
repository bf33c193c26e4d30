import type { ModuleConfig } from '#mvc';

export const personalPage: ModuleConfig = {};
