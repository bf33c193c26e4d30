import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class SchedulingModule implements Module {
  readonly name = 'scheduling';
  readonly requires = ['core'];

  getConfig(): ModuleConfig {
    return config;
  }
}
