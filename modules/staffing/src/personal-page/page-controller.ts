import { type Request, type Result, view } from '#mvc';
import type { Visits } from './visits';

export class PageController {
  constructor(private readonly visits: Visits) {}

  async show(request: Request): Promise<Result> {
    return view({ visit: await this.visits.open(request) }, { template: 'personal-page/show' });
  }
}
