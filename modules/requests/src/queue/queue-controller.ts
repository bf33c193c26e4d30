import { History } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import type { ScheduledEvent } from '#scheduling';
import { Deadlines } from '../deadline/deadlines';
import { RequestLists } from '../lists/request-lists';
import { RequestRecords } from '../records/request-records';
import { Backlog } from './backlog';
import { Decisions } from './decisions';

@injectable()
export class QueueController {
  constructor(
    private readonly lists: RequestLists,
    private readonly records: RequestRecords,
    private readonly backlog: Backlog,
    private readonly decisions: Decisions,
    private readonly deadlines: Deadlines,
    private readonly history: History,
    private readonly router: Router,
  ) {}

  pending(request: Request): Promise<Result> {
    return this.page(request, 'pending');
  }

  scheduled(request: Request): Promise<Result> {
    return this.page(request, 'scheduled');
  }

  all(request: Request): Promise<Result> {
    return this.page(request, 'all');
  }

  async poll(request: Request): Promise<Result> {
    return view(await this.listing(request, 'pending'), { template: 'request-queue/body', terminal: true });
  }

  async count(): Promise<Result> {
    return view({ count: (await this.backlog.pendingIds()).length }, { terminal: true });
  }

  async show(request: Request): Promise<Result> {
    const stored = await this.records.get(request.id());
    const history = await this.history.of('request', stored.row.id);
    return view({ ...stored, history, matches: await this.decisions.matchesFor(stored) });
  }

  settingsMoved(): Result {
    return redirect(this.router.url('request-settings'));
  }

  private async page(request: Request, list: 'pending' | 'scheduled' | 'all'): Promise<Result> {
    return view(await this.listing(request, list), { template: 'request-queue/list' });
  }

  private async listing(request: Request, list: 'pending' | 'scheduled' | 'all'): Promise<object> {
    const listing = await this.lists.read(request, { list });
    const matches = new Map<number, ScheduledEvent[]>();
    for (const stored of listing.page.items)
      matches.set(stored.row.id, await this.decisions.matchesFor(stored));
    return {
      ...listing,
      matches,
      alerts: list === 'pending' ? await this.backlog.alerts() : [],
      deadline: await this.deadlines.current(),
    };
  }
}
