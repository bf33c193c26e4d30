import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class RotationModule implements Module {
  readonly name = 'rotation';
  readonly requires = ['admin'];

  getConfig(): ModuleConfig {
    return config;
  }
}
