import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class AdminModule implements Module {
  readonly name = 'admin';
  readonly requires = ['core'];

  getConfig(): ModuleConfig {
    return config;
  }
}
