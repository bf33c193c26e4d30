import type { Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';

export class NotesModule implements Module {
  readonly name = 'notes';
  readonly requires = ['admin'];

  getConfig(): ModuleConfig {
    return config;
  }
}
