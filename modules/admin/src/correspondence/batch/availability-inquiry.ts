import { MoreThanOrEqual } from 'typeorm';
import { CourtClock, Database, Form, type IsoDate, mondayOf, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { Mailing } from '../sending/mailing';
import { Mailings } from '../sending/mailings';
import { MailTemplates } from '../wording/mail-templates';
import { BatchMail } from './batch-mail';

const LIST = 'availability';
const SENDER = { id: 0, name: 'The Interpreters Office' };

/** The weekly batch that asks interpreters when they are free, for a job to send. */
@injectable()
export class AvailabilityInquiry {
  constructor(
    private readonly database: Database,
    private readonly templates: MailTemplates,
    private readonly mail: BatchMail,
    private readonly mailings: Mailings,
    private readonly clock: CourtClock,
  ) {}

  /** In the template's words, unless it has already gone this week. */
  async sendOnce(work: UnitOfWork): Promise<void> {
    const form = new Form({ list: LIST, salutation: 'name', ...(await this.templates.wordingOf(LIST)) });
    const draft = await this.mail.compose(form, SENDER);
    const hasGone = (await this.sentSince(mondayOf(this.clock.today()))).some(
      ({ subject, createdBy }) => createdBy === null || subject === draft?.messages[0]?.subject,
    );
    if (draft && !hasGone) await this.mailings.sendUnseen(work, draft);
  }

  /** Newest first. */
  sentSince(date: IsoDate): Promise<Mailing[]> {
    const createdAt = MoreThanOrEqual(this.clock.instantOf({ date, time: '00:00' }));
    return this.database.reader.find(Mailing, { where: { list: LIST, createdAt }, order: { id: 'DESC' } });
  }
}
