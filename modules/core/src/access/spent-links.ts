import { In, LessThan } from 'typeorm';
import { injectable } from '#mvc';
import { AccountLink } from '../accounts/account-link';
import type { UnitOfWork } from '../database/unit-of-work';
import type { Job } from '../jobs/job';
import { GIVEN_UP, OutgoingMail } from '../mail/outgoing-mail';

/** How long an undelivered mail can be sent again with its private links. */
const KEPT_MS = 30 * 86_400_000;

/** The nightly job that deletes links which nobody can use any more. */
@injectable()
export class SpentLinks implements Job {
  async run({ manager, now }: UnitOfWork): Promise<void> {
    await manager.delete(AccountLink, { expiresAt: LessThan(now) });
    // The mail itself stays: a briefing whose mail is missing counts as delivered.
    await manager.update(
      OutgoingMail,
      {
        status: In(GIVEN_UP),
        finishedAt: LessThan(new Date(now.getTime() - KEPT_MS)),
      },
      { secretLinks: [] },
    );
  }
}
