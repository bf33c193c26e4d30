import type { Encloser, Enclosure, Occasion } from '#admin';
import type { ListedInterpreter } from '#core';
import { injectable } from '#mvc';
import { CalendarEntries } from './calendar-entries';
import { CalendarItems } from './calendar-items';
import { ICalendar } from './icalendar';

/** Attaches the assignment to a confirmation or an update, and its withdrawal to a cancellation. */
@injectable()
export class CalendarAttachment implements Encloser {
  constructor(
    private readonly entries: CalendarEntries,
    private readonly items: CalendarItems,
    private readonly icalendar: ICalendar,
  ) {}

  async enclosureFor({ id }: ListedInterpreter, occasion: Occasion): Promise<Enclosure | undefined> {
    if (occasion.kind === 'batch' || occasion.kind === 'inquiry' || occasion.kind === 'message')
      return undefined;
    const { event } = occasion.stored;
    const key = { eventId: event.id, interpreterId: id };
    const callsOff = occasion.kind === 'cancellation';
    const entry = await this.entries.find(key);
    if (!event.has(id) && !(callsOff && entry?.released)) return undefined;

    const { date } = (!event.has(id) && entry?.released) || event;
    const filename = `${callsOff ? 'cancellation' : 'assignment'}-${date}.ics`;
    return {
      name: `${filename}, for their calendar`,
      make: async (work) => {
        const item = await this.items.itemFor(id, event, await this.entries.countMailing(work, key));
        const file = this.icalendar.attachment({ ...item, isCancelled: item.isCancelled || callsOff });
        return { attachments: [{ filename, ...file }] };
      },
    };
  }
}
