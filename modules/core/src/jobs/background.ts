import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { Configuration, injectable, Logger, section } from '#mvc';
import { MailSender } from '../mail/mail-sender';
import { Scheduler } from './scheduler';

export const backgroundSettings = section('background', z.strictObject({ enabled: z.boolean() }));

const MAIL_INTERVAL_MS = 1000;
const JOB_INTERVAL_MS = 60_000;

/** What a server does between requests: it sends mail and runs jobs. */
@injectable()
export class Background {
  private readonly stopping = new AbortController();
  private loops: Promise<void>[] = [];

  constructor(
    private readonly sender: MailSender,
    private readonly scheduler: Scheduler,
    private readonly configuration: Configuration,
    private readonly logger: Logger,
  ) {}

  start(): void {
    if (!this.configuration.get(backgroundSettings).enabled) return;
    this.loops = [
      this.repeat(MAIL_INTERVAL_MS, () => this.sender.sendDue(this.stopping.signal)),
      this.repeat(JOB_INTERVAL_MS, () => this.scheduler.runDue()),
    ];
  }

  /** Lets the mail or job in hand finish. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
  }

  private async repeat(interval: number, task: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await task().catch((error: unknown) => this.logger.error({ err: error }, 'background work failed'));
      await sleep(interval, undefined, { signal }).catch(() => undefined);
    }
  }
}
