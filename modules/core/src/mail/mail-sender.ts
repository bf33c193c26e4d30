import { LessThanOrEqual } from 'typeorm';
import { Configuration, httpSettings, injectable, Logger } from '#mvc';
import { Clock } from '../calendar/clock';
import { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';
import { Office } from '../settings/office';
import { afterAttempt } from './after-attempt';
import { composeMail, partsOf } from './compose-mail';
import { mailSettings } from './mail-settings';
import { MailTransport } from './mail-transport';
import { OutgoingMail } from './outgoing-mail';

/** How long a mail is one process's to send. If that process dies, another then tries. */
const CLAIM_MS = 3 * 60_000;

@injectable()
export class MailSender {
  constructor(
    private readonly database: Database,
    private readonly transport: MailTransport,
    private readonly office: Office,
    private readonly configuration: Configuration,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  async sendDue(signal?: AbortSignal): Promise<void> {
    while (!signal?.aborted && (await this.nextDue())) {
      const mail = await this.claim();
      if (mail) await this.send(mail);
    }
  }

  private async nextDue(): Promise<OutgoingMail | undefined> {
    const where = { status: 'waiting', nextAttemptAt: LessThanOrEqual(this.clock.now()) } as const;
    return (
      await this.database.reader.find(OutgoingMail, {
        where,
        order: { nextAttemptAt: 'ASC', id: 'ASC' },
        take: 1,
      })
    )[0];
  }

  private claim(): Promise<OutgoingMail | undefined> {
    return this.database.write(SYSTEM, async (work) => {
      const mail = await this.nextDue();
      if (mail)
        await work.manager.update(OutgoingMail, mail.id, {
          nextAttemptAt: new Date(work.now.getTime() + CLAIM_MS),
          lastError: '',
        });
      return mail;
    });
  }

  private async send(mail: OutgoingMail): Promise<void> {
    await this.office.refresh();
    const fileName = `${String(mail.id).padStart(6, '0')}-${mail.messageId}.eml`;
    const rejections = [];
    // A folder gets one file for each mail, as its recipient would read it.
    for (const part of this.transport.folder ? [mail] : partsOf(mail)) {
      const composed = composeMail(part, this.office.settings, this.sender());
      rejections.push(...(await this.transport.send(fileName, composed, part.pending)));
    }
    const outcome = afterAttempt(mail, rejections, this.clock.now());
    // Past the unit of work, so that a long batch doesn't empty every cache with each mail.
    await this.database.write(SYSTEM, ({ manager }) => manager.update(OutgoingMail, mail.id, outcome));
    if (rejections.length > 0)
      this.logger.warn(
        { mail: mail.id, status: outcome.status ?? 'waiting', reason: outcome.lastError },
        'mail not taken',
      );
  }

  private sender(): string {
    const host = new URL(this.configuration.get(httpSettings).baseUrl ?? 'http://localhost').hostname;
    return (
      this.configuration.get(mailSettings).from ??
      (this.office.settings.officeEmail || `interpreters-office@${host}`)
    );
  }
}
