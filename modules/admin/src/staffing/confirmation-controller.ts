import { actorOf, type AssignmentStatus } from '#core';
import { redirect, type Request, type Result, type Router } from '#mvc';
import type { Staffing } from './staffing';

export class ConfirmationController {
  constructor(
    private readonly staffing: Staffing,
    private readonly router: Router,
  ) {}

  confirm(request: Request): Promise<Result> {
    return this.mark(request, 'confirmed', request.query.seen?.toString());
  }

  unconfirm(request: Request): Promise<Result> {
    return this.mark(request, 'assigned');
  }

  private async mark(request: Request, status: AssignmentStatus, seen?: string): Promise<Result> {
    const id = request.id();
    await this.staffing.setStatus(actorOf(request), id, Number(request.input('interpreter')), status, seen);
    return redirect(request.input('back'), this.router.url('events.show', { id }));
  }
}
