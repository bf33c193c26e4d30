import { injectable } from 'inversify';
import { WebServer } from '../http/web-server';
import { Terminal } from './command';

@injectable()
export class ServeCommand {
  constructor(
    private readonly server: WebServer,
    private readonly terminal: Terminal,
  ) {}

  async serve(): Promise<void> {
    const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
    await this.server.listen();
    this.terminal.say(`Listening on ${this.server.baseUrl}`);
    await stopped;
    await this.server.close();
  }
}
