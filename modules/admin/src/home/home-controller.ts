import { MailTransport } from '#core';
import { injectable, type Result, view } from '#mvc';
import { MailLog } from '../logs/mail-log';
import { Attention } from './attention';

@injectable()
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
