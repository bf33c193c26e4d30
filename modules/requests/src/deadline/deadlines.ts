import { Catalog, CourtClock, Office, Settings } from '#core';
import { injectable, Refusal } from '#mvc';
import type { StoredRequest } from '../records/request-records';
import { requestSettings } from '../settings/request-settings';
import { Deadline, deadlineAt } from './deadline';

@injectable()
export class Deadlines {
  constructor(
    private readonly settings: Settings,
    private readonly catalog: Catalog,
    private readonly office: Office,
    private readonly clock: CourtClock,
  ) {}

  async current(): Promise<Deadline> {
    const { businessDays } = (await this.settings.read(requestSettings)).values;
    const earliest = deadlineAt(this.clock.now(), businessDays, (await this.catalog.lists()).calendar);
    return new Deadline(earliest, businessDays, this.office.settings.officePhone);
  }
}

/** A request and its event can differ in time, and then the earlier one counts. */
export function isLate({ row, event }: StoredRequest, deadline: Deadline): boolean {
  return [row, event ?? row].some(({ date, time }) => deadline.hasReached({ date, time: time ?? '00:00' }));
}

/** Court runs late, so only the office can find out whether such a hearing has been held. */
export function shouldBeOver({ row, event }: StoredRequest): boolean {
  return event !== undefined && event.isOver && row.date <= event.date;
}

export function refuseIfOver(request: StoredRequest, { phoneUs }: Deadline): void {
  if (shouldBeOver(request))
    throw new Refusal(
      `This should be over by now, so it can’t be cancelled online. If it did not take place, please ${phoneUs}.`,
    );
}
