import { actorOf } from '#core';
import { redirect, type Request, type Result, type Router } from '#mvc';
import type { DeclineAlerts } from './decline-alerts';

export class AlertController {
  constructor(
    private readonly alerts: DeclineAlerts,
    private readonly router: Router,
  ) {}

  async dismiss(request: Request): Promise<Result> {
    const id = await this.alerts.dismiss(actorOf(request), request.id());
    return redirect(request.input('back'), this.router.url('events.show', { id }));
  }
}
