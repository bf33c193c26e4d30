import { injectable } from 'inversify';
import { Configuration } from '../config/configuration';
import { masked } from '../config/secrets';
import { Terminal } from './command';

@injectable()
export class ConfigCommands {
  constructor(
    private readonly configuration: Configuration,
    private readonly terminal: Terminal,
  ) {}

  show(): void {
    for (const { key, value, source } of this.configuration.entries()) {
      const setting = `${key}: ${JSON.stringify(masked(key, value))}`;
      this.terminal.say(`${setting.padEnd(60)} # ${source}`);
    }
  }
}
