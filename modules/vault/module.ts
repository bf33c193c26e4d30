import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class VaultModule implements Module {
  readonly name = 'vault';
  readonly requires = ['admin'];

  getConfig(): ModuleConfig {
    return config;
  }
}
