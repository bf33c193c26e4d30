import { Readable } from 'node:stream';
import { download, HttpError, injectable, type Request, type Result } from '#mvc';
import { PersonalLinks } from '../personal-page/personal-links';
import { CalendarItems } from './calendar-items';
import { ICalendar } from './icalendar';
import { OfficeFeeds } from './office-feeds';

const DEAD = 'This calendar address does not work. It may have been revoked.';

@injectable()
export class FeedController {
  constructor(
    private readonly links: PersonalLinks,
    private readonly feeds: OfficeFeeds,
    private readonly items: CalendarItems,
    private readonly icalendar: ICalendar,
  ) {}

  async interpreter({ params: { key = '' } }: Request): Promise<Result> {
    const interpreter = await this.links.holderOfReadOnlyKey(key);
    if (!interpreter) throw new HttpError(404, DEAD);
    const feed = this.icalendar.feed('Court assignments', await this.items.ofInterpreter(interpreter.id));
    return download('assignments.ics', Readable.from(feed));
  }

  async office({ params: { key = '' } }: Request): Promise<Result> {
    if (!(await this.feeds.admits(key))) throw new HttpError(404, DEAD);
    const feed = this.icalendar.feed('Interpreters Office', await this.items.ofOffice());
    return download('schedule.ics', Readable.from(feed));
  }
}
