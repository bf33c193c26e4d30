import { injectable } from '#mvc';
import type { UnitOfWork } from '../database/unit-of-work';
import { Links } from '../http/links';
import type { MailBlock } from '../mail/message';
import { Outbox } from '../mail/outbox';
import { Office } from '../settings/office';
import { AccountLinks } from './account-links';
import type { Account } from './accounts';

interface Letter {
  readonly subject: string;
  readonly body: readonly MailBlock[];
}

const DAY = 24 * 60;
const IF_NOT_YOU = 'If you did not ask for this, you need do nothing.';

/** Mail about an account. It never quotes a name, which a stranger may have typed in order to have it mailed. */
@injectable()
export class AccountMail {
  constructor(
    private readonly outbox: Outbox,
    private readonly accountLinks: AccountLinks,
    private readonly links: Links,
    private readonly office: Office,
  ) {}

  /** Asks a registrant to verify their address, or invites someone whose account the office made. */
  async sendActivation(work: UnitOfWork, account: Account): Promise<void> {
    const registered = account.awaitsApproval;
    const minutes = registered ? DAY : 7 * DAY;
    const url = await this.accountLinks.issue(work, account, { purpose: 'activation', minutes });
    await this.tell(work, account, {
      subject: registered ? 'Confirm your e-mail address' : 'Your invitation to the Interpreters Office',
      body: [
        registered
          ? `You have registered with ${this.officeName}. One step is left.`
          : `You have been given an account with ${this.officeName}.`,
        { link: { label: 'Confirm your address and choose a password', url, secret: true } },
        registered ? `The link works once, for 24 hours. ${IF_NOT_YOU}` : 'The link works once, for 7 days.',
      ],
    });
  }

  async sendReset(work: UnitOfWork, account: Account, opening: string): Promise<void> {
    const url = await this.accountLinks.issue(work, account, { purpose: 'reset', minutes: 30 });
    await this.tell(work, account, {
      subject: 'Choose a new password',
      body: [
        opening,
        ...(account.lockedAt
          ? [
              `The account is locked after failed sign-ins, and only the office can unlock it. ${this.contactLine}`,
            ]
          : []),
        { link: { label: 'Choose a new password', url, secret: true } },
        `The link works once, for 30 minutes. ${IF_NOT_YOU}`,
      ],
    });
  }

  /** A link is made even for an address that is taken, so that the asker's profile looks the same either way. */
  async sendAddressCheck(
    work: UnitOfWork,
    account: Account,
    newEmail: string,
    isTaken: boolean,
  ): Promise<void> {
    const url = await this.accountLinks.issue(work, account, { purpose: 'address', minutes: DAY, newEmail });
    const opening = `Someone asked to move their account with ${this.officeName} to this address.`;
    const body = isTaken
      ? [opening, 'It already belongs to another account, so nothing has changed.', this.contactLine]
      : [
          opening,
          { link: { label: 'Confirm this address', url, secret: true } },
          `The link works once, for 24 hours. ${IF_NOT_YOU}`,
        ];
    await this.tell(work, account, { subject: 'Confirm your new e-mail address', body }, newEmail);
  }

  /** Tells of a change that its owner must hear about if it wasn't theirs. */
  warn(work: UnitOfWork, account: Account, subject: string, ...what: MailBlock[]): Promise<void> {
    const body = [...what, `If you did not expect this, tell the office at once. ${this.contactLine}`];
    return this.tell(work, account, { subject, body });
  }

  async tell(
    work: UnitOfWork,
    account: Account,
    letter: Letter,
    address = account.person.email,
  ): Promise<void> {
    if (address) await this.outbox.add(work, { ...letter, to: { address }, topic: `user:${account.id}` });
  }

  async tellOffice(work: UnitOfWork, letter: Letter): Promise<void> {
    const to = this.outbox.officeRecipient;
    if (to) await this.outbox.add(work, { ...letter, to, topic: 'accounts' });
  }

  link(label: string, route: string): MailBlock {
    return { link: { label, url: this.links.to(route) } };
  }

  get officeName(): string {
    const { courtName } = this.office.settings;
    return courtName ? `the Interpreters Office (${courtName})` : 'the Interpreters Office';
  }

  get contactLine(): string {
    const { officeEmail, officePhone } = this.office.settings;
    const ways = [officeEmail, officePhone].filter(Boolean).join(' or ');
    return ways ? `You can reach the office at ${ways}.` : 'The office can help.';
  }
}
