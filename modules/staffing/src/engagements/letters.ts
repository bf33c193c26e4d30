import { Enclosures, type Occasion, withEnclosuresMade } from '#admin';
import {
  Accounts,
  Database,
  fullName,
  type ListedInterpreter,
  type Message,
  Outbox,
  Person,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { EventRecords } from '#scheduling';
import { PAGE_LINK } from '../personal-page/page-link-encloser';
import type { Days } from './particulars';

type Letter = Pick<Message, 'subject' | 'body' | 'topic'>;
type Kind = Exclude<Occasion['kind'], 'batch'>;

export type SentLetter = Message & { readonly mailId: number };

/** Addresses the mail that goes without anyone writing it. Each way of sending passes over someone with no address. */
@injectable()
export class Letters {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly accounts: Accounts,
    private readonly records: EventRecords,
    private readonly enclosures: Enclosures,
  ) {}

  async toInterpreter(
    work: UnitOfWork,
    { id, name }: ListedInterpreter,
    letter: Letter & Pick<Message, 'attachments'>,
  ): Promise<SentLetter | undefined> {
    const person = await this.database.reader.findOneBy(Person, { id });
    if (!person?.email) return undefined;
    const body = [`Dear ${name},`, ...letter.body];
    const message = { ...letter, to: { address: person.email, name }, body };
    return { ...message, mailId: await this.outbox.add(work, message) };
  }

  /** With what the office's own mail of that kind would carry for each day, but one link to their page. */
  async aboutAssignment(
    work: UnitOfWork,
    interpreter: ListedInterpreter,
    { kind, days, ...letter }: Omit<Letter, 'topic'> & { kind: Kind; days: Days },
  ): Promise<SentLetter | undefined> {
    const enclosures = [];
    for (const day of days) {
      const all = await this.enclosures.for([interpreter.id], {
        kind,
        stored: await this.records.get(day.id),
      });
      enclosures.push(...all.filter(({ name }) => day === days[0] || name !== PAGE_LINK));
    }
    const whole = await withEnclosuresMade(work, { ...letter, to: { address: '' }, enclosures });
    return this.toInterpreter(work, interpreter, { ...whole, topic: `event:${days[0].id}` });
  }

  /** Where Settings names no mailbox for the office, it goes to the user who made the arrangement. */
  async toOffice(work: UnitOfWork, userId: number | null, letter: Letter): Promise<void> {
    const person = userId === null ? undefined : (await this.accounts.find(userId))?.person;
    const to =
      this.outbox.officeRecipient ?? (person?.email && { address: person.email, name: fullName(person) });
    if (to) await this.outbox.add(work, { ...letter, to });
  }
}
