import { actorOf, Form } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { Notices } from './notices';

@injectable()
export class WordOfMouthController {
  constructor(
    private readonly notices: Notices,
    private readonly router: Router,
  ) {}

  async record(request: Request): Promise<Result> {
    const id = request.id();
    const { version } = new Form(request.body);
    await this.notices.recordWordOfMouth(actorOf(request), id, Number(request.input('interpreter')), version);
    return redirect(this.router.url('events.show', { id }));
  }
}
