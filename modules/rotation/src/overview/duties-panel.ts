import { Acl, Database, type IsoDate } from '#core';
import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';
import { Duties } from '../duties/duties';
import { turnOn } from '../duties/turns';

const DAYS_KEPT = 64;

/** Who is on duty, above the schedule. A view of a day that is in use costs no query. */
@injectable()
export class DutiesPanel implements SlotFiller {
  readonly render: (date: IsoDate) => Promise<ViewModel>;

  constructor(
    private readonly acl: Acl,
    duties: Duties,
    database: Database,
  ) {
    this.render = database.cachedBy(DAYS_KEPT, async (date: IsoDate) => {
      const shown = (await duties.all())
        .filter(({ onSchedule }) => onSchedule)
        .map((duty) => ({ duty, turn: turnOn(duty, date) }))
        .filter(({ turn }) => turn);
      return view({ date, shown }, { template: 'duties/panel', terminal: true });
    });
  }

  async fill(request: Request, date: IsoDate): Promise<ViewModel | undefined> {
    return this.acl.allows(request.identity, 'duties:view') ? this.render(date) : undefined;
  }
}
