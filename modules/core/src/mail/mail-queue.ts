import { randomUUID } from 'node:crypto';
import { LessThanOrEqual, MoreThan } from 'typeorm';
import { Configuration, EventManager, injectable } from '#mvc';
import { Clock } from '../calendar/clock';
import { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';
import { partsOf } from './compose-mail';
import { mailFailedEvent } from './mail-events';
import { mailSettings } from './mail-settings';
import { OutgoingMail } from './outgoing-mail';

/** Longer than the wait for a server's answer. It is renewed while the mail is in hand, and lapses if the process dies. */
const CLAIM_MS = 11 * 60_000;
const MINUTE_MS = 60_000;

/** A mail that is this process's to send. */
export interface Claim {
  readonly mail: OutgoingMail;
  /** Its row of `rate_limits`, which counts against the pace of all processes until a minute after it has gone. */
  readonly paceId: string;
}

/** Decides which mail goes next, and when. It writes past the unit of work, so that a long batch empties no cache. */
@injectable()
export class MailQueue {
  constructor(
    private readonly database: Database,
    private readonly configuration: Configuration,
    private readonly events: EventManager,
    private readonly clock: Clock,
  ) {}

  /** Undefined if nothing is due, or the server has refused our login. */
  async nextDue(): Promise<OutgoingMail | undefined> {
    const { reader } = this.database;
    const now = this.clock.now();
    const [mail] = await reader.find(OutgoingMail, {
      where: { status: 'waiting', nextAttemptAt: LessThanOrEqual(now) },
      order: { hold: 'ASC', isBulk: 'ASC', nextAttemptAt: 'ASC', id: 'ASC' },
      take: 1,
    });
    const stopping = { status: 'waiting', hold: 'login', nextAttemptAt: MoreThan(now) } as const;
    return mail && !(await reader.existsBy(OutgoingMail, stopping)) ? mail : undefined;
  }

  /** Whether sending it now keeps within `mail.perMinute`. Mail that is only written to files has no pace. */
  async hasRoomFor(mail: OutgoingMail): Promise<boolean> {
    const { smtpUrl, perMinute } = this.configuration.get(mailSettings);
    if (!smtpUrl) return true;
    const [{ sent = 0 } = {}] = await this.database.select<{ sent: number }>(
      "SELECT COALESCE(SUM(hits), 0) AS sent FROM rate_limits WHERE id LIKE 'mail %' AND expires_at > ?",
      [this.clock.now().getTime()],
    );
    return sent === 0 || sent + partsOf(mail).length <= perMinute;
  }

  claim(): Promise<Claim | undefined> {
    return this.database.write(SYSTEM, async (work) => {
      const mail = await this.nextDue();
      if (!mail || !(await this.hasRoomFor(mail))) return undefined;
      const claim = { mail, paceId: `mail ${randomUUID()}` };
      await work.housekeep('DELETE FROM rate_limits WHERE expires_at <= ?', [work.now.getTime()]);
      await this.renew(claim);
      return claim;
    });
  }

  /** Without a hold or an error, nobody can make a mail that is in hand due again. */
  renew(claim: Claim): Promise<void> {
    const nextAttemptAt = new Date(this.clock.now().getTime() + CLAIM_MS);
    return this.update(claim, { nextAttemptAt, hold: '', lastError: '' });
  }

  update({ mail, paceId }: Claim, values: Partial<OutgoingMail>): Promise<void> {
    return this.database.write(SYSTEM, async (work) => {
      await work.manager.update(OutgoingMail, mail.id, values);
      await work.housekeep('REPLACE INTO rate_limits (id, hits, expires_at) VALUES (?, ?, ?)', [
        paceId,
        partsOf(mail).length,
        work.now.getTime() + MINUTE_MS,
      ]);
      if (values.status === 'refused' || values.status === 'failed')
        await this.events.trigger(mailFailedEvent, { work, mailId: mail.id, topic: mail.topic });
    });
  }
}
