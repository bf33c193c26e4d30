import fs from 'node:fs';
import path from 'node:path';
import { ClearError, type CommandInput, EventManager, injectable, messageOf, Terminal } from '#mvc';
import { AccessLinks } from '../access/access-links';
import { Clock } from '../calendar/clock';
import { placeOf } from '../database/connect';
import { Database } from '../database/database';
import { isDamaged } from '../database/failures';
import { counted } from '../text/words';
import { backupFolderOf, storedBackups } from './backup-folder';
import { BackupLog } from './backup-log';
import type { CarriedOver } from './carry-over';
import { type Replacement, replaceOffice } from './replace-office';
import { NotEmpty, restore } from './restore';
import { restoredEvent } from './restored-event';
import { unfinishedRestore } from './unfinished-restore';

const HOW_TO_REPLACE =
  'To put the backup in its place, stop the server and add --replace, which keeps the present data aside.';

@injectable()
export class RestoreCommand {
  private readonly progress = (line: string): void => this.terminal.progress?.(line);

  constructor(
    private readonly database: Database,
    private readonly log: BackupLog,
    private readonly links: AccessLinks,
    private readonly events: EventManager,
    private readonly clock: Clock,
    private readonly terminal: Terminal,
  ) {}

  async run({ arguments: [name = ''], options }: CommandInput): Promise<void> {
    const file = this.find(name);
    const { rows, keptIn, carried } = await (options.replace || unfinishedRestore(this.database.options)
      ? replaceOffice(this.database.options, file, this.clock.now(), this.progress, (copy) =>
          this.terminal.say(`The present data has been copied to ${copy}. Replacing it now.`),
        )
      : this.intoEmptyOffice(file));
    this.terminal.say(`Restored ${counted(rows, 'row')} into ${placeOf(this.database.options)}.`);
    const notes = [keptIn && `The old data is in ${keptIn}.`, carried && inWords(carried)].flatMap(
      (note) => note || [],
    );
    for (const note of notes) this.terminal.say(note);

    await this.database.open();
    try {
      await this.log.note('restored', file, ...notes);
      await this.events.trigger(restoredEvent, { warn: (text) => this.terminal.say(`Warning: ${text}`) });
      if (!carried) await this.offerToRevokeLinks();
    } finally {
      await this.database.close();
    }
    this.terminal.say(
      'Passwords are as they were when the backup was taken. Start the server, or restart it.',
    );
  }

  /** A bare name may be that of a file in the backups folder. */
  private find(name: string): string {
    const { dataDirectory } = this.database.options;
    const places = [...new Set([path.resolve(name), path.resolve(backupFolderOf(dataDirectory), name)])];
    const file = places.find((each) => fs.statSync(each, { throwIfNoEntry: false })?.isFile());
    if (file) return file;
    const [newest] = storedBackups(dataDirectory);
    const hint = newest ? ` The newest backup here is ${path.basename(newest.file)}.` : '';
    throw new ClearError(`There is no file ${places.join(' or ')}.${hint}`);
  }

  private async intoEmptyOffice(file: string): Promise<Replacement> {
    try {
      return { rows: await restore(this.database.options, file, this.progress) };
    } catch (error) {
      if (!isDamaged(error) && !(error instanceof NotEmpty)) throw error;
      const problem = isDamaged(error)
        ? `${placeOf(this.database.options)} is damaged, so nothing was changed.`
        : messageOf(error);
      throw new ClearError(`${problem} ${HOW_TO_REPLACE}`);
    }
  }

  private async offerToRevokeLinks(): Promise<void> {
    const count = await this.links.count();
    if (count === 0) return;
    this.terminal.say(
      `The backup holds ${counted(count, 'link')} to personal pages, calendars and accounts. Any that were revoked after it was taken now work again.`,
    );
    const answer = await this.terminal.ask({
      label: 'Revoke them all? (yes or no)',
      instead: '',
      default: 'no',
    });
    if (/^y/i.test(answer)) await this.links.revokeAll();
    else this.terminal.say('To revoke them all, run admin:revoke-links.');
  }
}

function inWords({ links, accounts, mails }: CarriedOver): string {
  return `Carried over from it: ${counted(links, 'revoked or used link')}, ${counted(accounts, 'disabled account')}, and ${counted(mails, 'mail')} that need not be sent again.`;
}
