import { actorOf } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { Assignments, type AssignmentStatus } from '#scheduling';

@injectable()
export class ConfirmationController {
  constructor(
    private readonly assignments: Assignments,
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
    await this.assignments.setStatus(
      actorOf(request),
      id,
      Number(request.input('interpreter')),
      status,
      seen,
    );
    return redirect(request.input('back'), this.router.url('events.show', { id }));
  }
}
