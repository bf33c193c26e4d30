import { actorOf } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { DeclineAlerts } from './decline-alerts';

@injectable()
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
