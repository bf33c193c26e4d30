import { Acl, groupBy } from '#core';
import { injectable, type Request, Router } from '#mvc';
import { Briefings, type StoredEvent } from '#scheduling';

const NAMES = new Intl.ListFormat('en-US');

/** Nothing is mailed unasked. After a change, the next page offers the mail that it calls for. */
@injectable()
export class MailOffers {
  constructor(
    private readonly briefings: Briefings,
    private readonly acl: Acl,
    private readonly router: Router,
  ) {}

  async afterChange(request: Request, stored: StoredEvent): Promise<void> {
    if (!this.acl.allows(request.identity, 'correspondence:send')) return;
    const untold = await this.briefings.untold(stored);
    for (const [kind, news] of groupBy(untold, ({ kind }) => kind)) {
      const names = NAMES.format(news.map(({ interpreter }) => interpreter.name));
      request.flash('warning', `${names} ${news.length > 1 ? 'have' : 'has'} not been told.`, {
        label: `Write the ${kind}`,
        url: this.router.url('correspondence.event', { id: stored.row.id, kind }),
      });
    }
  }
}
