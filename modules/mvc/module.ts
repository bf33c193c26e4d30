import { config } from './config/module.config';
import type { Module, ModuleConfig } from './src/modules/module';

export class MvcModule implements Module {
  readonly name = 'mvc';

  getConfig(): ModuleConfig {
    return config;
  }
}
