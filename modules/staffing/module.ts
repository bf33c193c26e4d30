import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class StaffingModule implements Module {
  readonly name = 'staffing';
  readonly requires = ['admin'];

  getConfig(): ModuleConfig {
    return config;
  }
}
