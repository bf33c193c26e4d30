import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class FeesModule implements Module {
  readonly name = 'fees';
  readonly requires = ['admin', 'reports'];

  getConfig(): ModuleConfig {
    return config;
  }
}
