import { Catalog, CourtClock, Office, Settings } from '#core';
import { injectable } from '#mvc';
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
