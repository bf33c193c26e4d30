import { randomBytes } from 'node:crypto';
import { ClearError, type CommandInput, type Terminal } from '#mvc';
import type { Accounts } from '../accounts/accounts';
import type { CourtClock } from '../calendar/court-clock';
import type { Database } from '../database/database';
import { field } from '../forms/fields';
import { answerTo } from '../forms/questions';
import { SYSTEM } from '../history/history-entry';
import { Person } from '../people/entities';
import type { DemoSeeder } from './demo-data';
import { Random } from './random';

export class DemoCommand {
  constructor(
    private readonly seeders: readonly DemoSeeder[],
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly clock: CourtClock,
    private readonly terminal: Terminal,
  ) {}

  async seed({ options }: CommandInput): Promise<void> {
    const events = await this.number('--events', options.events, 1_300_000);
    const random = new Random((await this.number('--seed', options.seed, 2 ** 31)) ?? 1);
    const password = `demo-${randomBytes(5).toString('hex')}`;

    const added = await this.database.write(SYSTEM, async (work) => {
      if (await this.database.reader.exists(Person)) {
        throw new ClearError(
          'This office already has people in it. Sample data goes into an empty one only.',
        );
      }
      const lines = [];
      for (const seeder of this.seeders)
        lines.push(await seeder.seed({ work, random, now: this.clock.now(), events, password }));
      return lines;
    });

    this.terminal.say(
      `A sample office, in which every name and case is invented:\n${added.map((line) => `  ${line}`).join('\n')}\n`,
    );
    this.terminal.say(`  ${'Role'.padEnd(16)}${'Username'.padEnd(12)}Password`);
    for (const { role, username } of (await this.accounts.all()).sort((a, b) => a.id - b.id)) {
      if (username) this.terminal.say(`  ${role.padEnd(16)}${username.padEnd(12)}${password}`);
    }
    this.terminal.say('');
  }

  private async number(
    label: string,
    given: string | true | undefined,
    max: number,
  ): Promise<number | undefined> {
    if (given === undefined) return undefined;
    return (
      (await answerTo(this.terminal, { label, instead: label }, field.wholeNumber(0, max), given)) ??
      undefined
    );
  }
}
