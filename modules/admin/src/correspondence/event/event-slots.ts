import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';
import { Briefings, EventRecords, type ScheduledEvent } from '#scheduling';
import { AddressBook } from '../recipients/address-book';
import { Deliveries } from '../sending/deliveries';
import { eventTopic } from '../sending/mailing';

@injectable()
export class MailButton implements SlotFiller {
  fill(_request: Request, event: ScheduledEvent): ViewModel {
    return view({ event }, { template: 'correspondence/event-button' });
  }
}

/** Who has yet to be told, and how the event's mail has fared. */
@injectable()
export class MailPanel implements SlotFiller {
  constructor(
    private readonly records: EventRecords,
    private readonly briefings: Briefings,
    private readonly book: AddressBook,
    private readonly deliveries: Deliveries,
  ) {}

  async fill(_request: Request, { id }: ScheduledEvent): Promise<ViewModel | undefined> {
    const stored = await this.records.get(id);
    const untold = await this.briefings.untold(stored);
    const deliveries = await this.deliveries.of(eventTopic(id));
    // A deleted event has no buttons of its own, so the way to write about it is here.
    if (untold.length + deliveries.length === 0 && !stored.row.deletedAt) return undefined;
    const contacts = await this.book.byIds(untold.map(({ interpreterId }) => interpreterId));
    return view(
      { row: stored.row, untold, contacts, deliveries },
      { template: 'correspondence/event-panel' },
    );
  }
}
