import { actorOf, field, Form, MailTransport, Outbox, pageOf, renderBody } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { MailLog } from './mail-log';

const fields = { status: field.oneOf(['waiting', 'sent', 'undelivered']), text: field.text(200) };

@injectable()
export class MailLogController {
  constructor(
    private readonly log: MailLog,
    private readonly outbox: Outbox,
    private readonly transport: MailTransport,
    private readonly router: Router,
  ) {}

  async list(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const filter = form.read(fields);
    const total = filter ? await this.log.count(filter) : 0;
    const page = await pageOf(request, total, (range) => (filter ? this.log.list(filter, range) : []));
    return view({ form, page, mailFolder: this.transport.folder }, { status: filter ? 200 : 422 });
  }

  async show(request: Request): Promise<Result> {
    const mail = await this.log.get(request.id());
    return view({
      mail,
      html: renderBody(mail.body).html,
      mailFolder: this.transport.folder,
    });
  }

  async retryHeld(request: Request): Promise<Result> {
    const count = await this.outbox.releaseHeld(actorOf(request));
    request.flash(
      'info',
      count > 0
        ? 'The mail is being tried again. If the fault is still there, the overview will say so.'
        : 'No mail is held.',
    );
    return redirect(this.router.url('mail.list', { status: 'waiting' }));
  }

  async retry(request: Request): Promise<Result> {
    const id = request.id();
    await this.outbox.retry(actorOf(request), id);
    request.flash('success', 'The mail is on its way again.');
    return redirect(this.router.url('mail.show', { id }));
  }
}
