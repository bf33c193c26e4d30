import type { IsoDate } from '#core';
import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import type { ScheduledEvent } from '#scheduling';
import { summaryOf } from '../engagements/particulars';
import { DeclineAlerts } from './decline-alerts';

/** On the overview, and with a date above that day's schedule. */
@injectable()
export class AlertsPanel implements SlotFiller {
  constructor(private readonly alerts: DeclineAlerts) {}

  async fill(_: unknown, date: IsoDate | undefined): Promise<ViewModel | undefined> {
    const declines = (await this.alerts.standing()).filter(({ event }) => !date || event.date === date);
    const template = date ? 'declines/above' : 'declines/panel';
    return declines.length > 0 ? view({ declines, summaryOf }, { template }) : undefined;
  }
}

@injectable()
export class DeclinesOfEvent implements SlotFiller {
  constructor(private readonly alerts: DeclineAlerts) {}

  async fill(_: unknown, { id }: ScheduledEvent): Promise<ViewModel | undefined> {
    const declines = await this.alerts.where({ eventId: id });
    return declines.length > 0 ? view({ declines }, { template: 'declines/panel' }) : undefined;
  }
}
