import fs from 'node:fs/promises';
import { answerTo, courtFields } from '#core';
import { ClearError, type CommandInput, injectable, messageOf, Terminal } from '#mvc';
import { Importer } from './importer';
import { linesOf } from './report';
import { withOldDatabase } from './source/old-database';

@injectable()
export class ImportCommand {
  constructor(
    private readonly importer: Importer,
    private readonly terminal: Terminal,
  ) {}

  async run({ arguments: [url = ''], options }: CommandInput): Promise<void> {
    if (!/^(mysql|mariadb):\/\/[^/]+\/[^/?]/.test(url) || !URL.canParse(url)) {
      throw new ClearError(
        'Give the old database as mysql://user:password@host/name, with special characters percent-encoded.',
      );
    }
    const question = { label: 'Time zone', instead: '--time-zone' };
    const choices = {
      timeZone: await answerTo(this.terminal, question, courtFields.timeZone, options.timeZone),
      vaultSecret:
        typeof options.vaultSecretFile === 'string' ? await secretIn(options.vaultSecretFile) : undefined,
      isDryRun: options.dryRun === true,
    };

    const report = await withOldDatabase(url, (source) => this.importer.import(source, choices));
    for (const line of linesOf(report, choices.isDryRun)) this.terminal.say(line);
  }
}

/** Its bytes as they are, but for the line ending that an editor adds. */
async function secretIn(file: string): Promise<Buffer> {
  const bytes = await fs.readFile(file, 'latin1').catch((error: unknown) => {
    throw new ClearError(`Could not read the vault secret: ${messageOf(error)}.`);
  });
  return Buffer.from(bytes.replace(/\r?\n$/, ''), 'latin1');
}
