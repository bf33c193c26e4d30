import { actorOf, Form } from '#core';
import { redirect, type Request, type Result, type Router } from '#mvc';
import type { Notices } from './notices';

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
