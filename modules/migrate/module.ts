import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class MigrateModule implements Module {
  readonly name = 'migrate';
  readonly requires = ['admin'];

  getConfig(): ModuleConfig {
    return config;
  }
}
