import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class RequestsModule implements Module {
  readonly name = 'requests';
  readonly requires = ['admin'];

  getConfig(): ModuleConfig {
    return config;
  }
}
