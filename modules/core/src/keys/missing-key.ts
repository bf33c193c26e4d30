import { injectable, messageOf, type SlotFiller, view, type ViewModel } from '#mvc';
import type { Restored } from '../backup/restored-event';
import { Database } from '../database/database';
import { OutgoingMail, placeOfLinks } from '../mail/outgoing-mail';
import { placeOfSecret, SecondFactor } from '../second-factor/second-factor';
import { counted } from '../text/words';
import { OfficeKey } from './office-key';

/** Says, on the overview and after a restore, what can't be read for want of the office's key. */
@injectable()
export class MissingKey implements SlotFiller {
  constructor(
    private readonly database: Database,
    private readonly key: OfficeKey,
  ) {}

  async fill(): Promise<ViewModel | undefined> {
    const problem = await this.problem();
    return problem ? view({ problem }, { template: 'keys/missing' }) : undefined;
  }

  async afterRestore({ warn }: Restored): Promise<void> {
    const problem = await this.problem();
    if (problem) warn(`The office’s key is not part of a backup. ${problem}`);
  }

  private problem(): Promise<string | undefined> {
    return this.describeLocked().catch(messageOf);
  }

  private async describeLocked(): Promise<string | undefined> {
    const { reader } = this.database;
    const opens = await this.key.opener();
    const users = (await reader.find(SecondFactor)).filter(
      ({ secret, userId }) => !opens(secret, placeOfSecret(userId)),
    );
    const waiting = await reader.find(OutgoingMail, {
      select: { messageId: true, secretLinks: true },
      where: { status: 'waiting' },
    });
    const mails = waiting.filter((mail) => mail.secretLinks.some((link) => !opens(link, placeOfLinks(mail))));
    if (users.length + mails.length === 0) return undefined;
    return [
      `A key is missing from ${this.key.file.name}. Copy that file from the server that made it or, if there is a new one, add the old one’s lines to its end.`,
      users.length > 0 &&
        `Until then, two-step sign-in takes only recovery codes for ${counted(users.length, 'user')}; admin:reset-second-factor turns it off.`,
      mails.length > 0 && `Private links are left out of ${counted(mails.length, 'waiting mail')}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
}
