import { actorOf, type AssignmentStatus } from '#core';
import { redirect, type Request, type Result, type Router } from '#mvc';
import type { Assignments } from './assignments';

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
