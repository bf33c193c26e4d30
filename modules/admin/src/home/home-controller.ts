import type { MailTransport } from '#core';
import { type Result, view } from '#mvc';
import type { MailLog } from '../logs/mail-log';
import type { Attention } from './attention';

export class HomeController {
  constructor(
    private readonly attention: Attention,
    private readonly mailLog: MailLog,
    private readonly transport: MailTransport,
  ) {}

  async show(): Promise<Result> {
    return view(
      {
        days: await this.attention.daysAhead(),
        lapses: await this.attention.lapses(),
        mail: await this.mailLog.troubles(),
        heldMail: await this.mailLog.held(),
        mayExposePassword: this.transport.mayExposePassword,
        mailFolder: this.transport.folder,
      },
      { template: 'home/show' },
    );
  }
}
