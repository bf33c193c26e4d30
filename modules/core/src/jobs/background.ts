import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { Configuration, injectable, Logger, section } from '#mvc';
import { SYSTEM } from '../history/history-entry';
import { MailSender } from '../mail/mail-sender';
import { MailTransport } from '../mail/mail-transport';
import { Outbox } from '../mail/outbox';
import { Scheduler } from './scheduler';

export const backgroundSettings = section('background', z.strictObject({ enabled: z.boolean() }));

const MAIL_INTERVAL_MS = 1000;
const JOB_INTERVAL_MS = 60_000;
const EXPOSED_PASSWORD =
  'THE MAIL PASSWORD MAY BE SENT WITHOUT TLS. End SMTP_URL with ?requireTLS=true, or begin it with smtps://';

/** What a server does between requests: it sends mail and runs jobs. */
@injectable()
export class Background {
  private readonly stopping = new AbortController();
  private loops: Promise<void>[] = [];

  constructor(
    private readonly sender: MailSender,
    private readonly transport: MailTransport,
    private readonly outbox: Outbox,
    private readonly scheduler: Scheduler,
    private readonly configuration: Configuration,
    private readonly logger: Logger,
  ) {}

  start(): void {
    if (!this.configuration.get(backgroundSettings).enabled) return;
    if (this.transport.mayExposePassword) this.logger.warn({}, EXPOSED_PASSWORD);
    this.loops = [this.sendMail(), this.repeat(JOB_INTERVAL_MS, () => this.scheduler.runDue())];
  }

  /** Lets the mail or job in hand finish. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
    this.transport.hangUp();
  }

  /** A restart may have brought the right password or sender, so held mail gets a try at once. */
  private async sendMail(): Promise<void> {
    await this.outbox.releaseHeld(SYSTEM).catch((error: unknown) => this.logFailure(error));
    await this.repeat(MAIL_INTERVAL_MS, () => this.sender.sendDue(this.stopping.signal));
  }

  private async repeat(interval: number, task: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await task().catch((error: unknown) => this.logFailure(error));
      await sleep(interval, undefined, { signal }).catch(() => undefined);
    }
  }

  private logFailure(error: unknown): void {
    this.logger.error({ err: error }, 'background work failed');
  }
}
