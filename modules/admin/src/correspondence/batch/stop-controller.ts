import { actorOf, counted } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { Batches } from './batches';

@injectable()
export class StopController {
  constructor(
    private readonly batches: Batches,
    private readonly router: Router,
  ) {}

  async stop(request: Request): Promise<Result> {
    const id = request.id();
    const count = await this.batches.stop(actorOf(request), id);
    if (count > 0) request.flash('success', `Stopped, with ${counted(count, 'message')} unsent.`);
    else request.flash('warning', 'Nothing was left to stop.');
    return redirect(this.router.url('correspondence.progress', { id }));
  }
}
