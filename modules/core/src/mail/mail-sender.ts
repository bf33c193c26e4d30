import { Configuration, httpSettings, injectable, Logger, messageOf } from '#mvc';
import { Clock } from '../calendar/clock';
import { OfficeKey } from '../keys/office-key';
import { Office } from '../settings/office';
import { afterAttempt } from './after-attempt';
import { composeMail, partsOf } from './compose-mail';
import { type Claim, MailQueue } from './mail-queue';
import { mailSettings } from './mail-settings';
import { MailTransport } from './mail-transport';
import { type OutgoingMail, placeOfLinks } from './outgoing-mail';
import type { Rejection } from './rejection';

const RENEWAL_MS = 60_000;

@injectable()
export class MailSender {
  /** What the database has not yet taken. A mail whose outcome were forgotten would be sent again. */
  private readonly unrecorded = new Map<Claim, Partial<OutgoingMail>>();

  constructor(
    private readonly queue: MailQueue,
    private readonly transport: MailTransport,
    private readonly key: OfficeKey,
    private readonly office: Office,
    private readonly configuration: Configuration,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  /** Returns when nothing is due, or the minute's share has gone. In that case it keeps the connection. */
  async sendDue(signal?: AbortSignal): Promise<void> {
    for (const [claim, outcome] of [...this.unrecorded]) await this.record(claim, outcome);
    for (let next; !signal?.aborted && (next = await this.queue.nextDue());) {
      if (!(await this.queue.hasRoomFor(next))) return;
      await this.office.refresh();
      const claim = await this.queue.claim();
      if (claim) await this.send(claim);
    }
    this.transport.hangUp();
  }

  private async send(claim: Claim): Promise<void> {
    const renewing = setInterval(() => void this.queue.renew(claim).catch(() => undefined), RENEWAL_MS);
    const rejections = await this.handOver(claim.mail).finally(() => clearInterval(renewing));
    const outcome = afterAttempt(claim.mail, rejections, this.clock.now());
    if (rejections.length > 0) {
      const { status = 'waiting', hold, lastError: reason } = outcome;
      this.logger.warn({ mail: claim.mail.id, status, hold, reason }, 'mail not taken');
    }
    await this.record(claim, outcome);
  }

  private async handOver(stored: OutgoingMail): Promise<Rejection[]> {
    const refusing = (addresses: readonly string[], like: Omit<Rejection, 'address'>): Rejection[] =>
      addresses.map((address) => ({ ...like, address }));
    const mail = await this.decrypted(stored).catch(messageOf);
    if (typeof mail === 'string') return refusing(stored.pending, { kind: 'sender', reason: mail });

    const fileName = `${String(mail.id).padStart(6, '0')}-${mail.messageId}.eml`;
    const rejections: Rejection[] = [];
    // A folder gets one file for each mail, as its recipient would read it.
    for (const part of this.transport.folder ? [mail] : partsOf(mail)) {
      const failedLogin = rejections.find(({ kind }) => kind === 'login');
      const composed = composeMail(part, this.office.settings, this.sender());
      rejections.push(
        ...(failedLogin
          ? refusing(part.pending, failedLogin)
          : await this.transport.send(fileName, composed, part.pending)),
      );
    }
    return rejections;
  }

  /** A link whose key is missing stays out. The rest of the mail may be what brings an interpreter to court. */
  private async decrypted(mail: OutgoingMail): Promise<OutgoingMail> {
    if (mail.secretLinks.length === 0) return mail;
    const open = await this.key.opener();
    const secretLinks = mail.secretLinks.map((sealed) => open(sealed, placeOfLinks(mail)) ?? '');
    if (secretLinks.includes(''))
      this.logger.warn({ mail: mail.id }, 'private link left out: its key is missing');
    return { ...mail, secretLinks };
  }

  private async record(claim: Claim, outcome: Partial<OutgoingMail>): Promise<void> {
    this.unrecorded.delete(claim);
    await this.queue.update(claim, outcome).catch((error: unknown) => {
      this.unrecorded.set(claim, outcome);
      throw error;
    });
  }

  private sender(): string {
    const host = new URL(this.configuration.get(httpSettings).baseUrl ?? 'http://localhost').hostname;
    return (
      this.configuration.get(mailSettings).from ??
      (this.office.settings.officeEmail || `interpreters-office@${host}`)
    );
  }
}
