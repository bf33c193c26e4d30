import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class ReportsModule implements Module {
  readonly name = 'reports';
  readonly requires = ['admin'];

  getConfig(): ModuleConfig {
    return config;
  }
}
