import type { Module, ModuleConfig } from '#mvc';
import { SchedulingModule } from '#scheduling';
import { config } from './config/module.config';

export class AdminModule implements Module {
  readonly name = 'admin';
  readonly requires = ['scheduling'];
  /** An application that was put together before scheduling became a module doesn't list it. */
  readonly brings = [SchedulingModule];

  getConfig(): ModuleConfig {
    return config;
  }
}
