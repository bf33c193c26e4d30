import { Acl } from '#core';
import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';
import type { ScheduledEvent } from '#scheduling';
import { RequestRecords } from '../records/request-records';
import { Backlog } from './backlog';

const SHOWN_AT_HOME = 5;

@injectable()
export class MenuCount implements SlotFiller {
  constructor(private readonly backlog: Backlog) {}

  async fill(): Promise<ViewModel> {
    return view(
      { count: (await this.backlog.pendingIds()).length },
      { template: 'request-queue/menu-count' },
    );
  }
}

@injectable()
export class HomePanel implements SlotFiller {
  constructor(
    private readonly backlog: Backlog,
    private readonly records: RequestRecords,
    private readonly acl: Acl,
  ) {}

  async fill({ identity }: Request): Promise<ViewModel | undefined> {
    if (!this.acl.allows(identity, 'requests:view')) return undefined;
    const [ids, alerts] = [await this.backlog.pendingIds(), await this.backlog.alerts()];
    if (ids.length + alerts.length === 0) return undefined;
    const soonest = await this.records.byIds(ids.slice(0, SHOWN_AT_HOME));
    return view({ count: ids.length, soonest, alerts }, { template: 'request-queue/home-panel' });
  }
}

@injectable()
export class EventPanel implements SlotFiller {
  constructor(
    private readonly records: RequestRecords,
    private readonly acl: Acl,
  ) {}

  async fill({ identity }: Request, event: ScheduledEvent): Promise<ViewModel | undefined> {
    const requests = this.acl.allows(identity, 'requests:view')
      ? await this.records.where({ eventId: event.id })
      : [];
    return requests.length > 0 ? view({ requests }, { template: 'request-queue/event-panel' }) : undefined;
  }
}
