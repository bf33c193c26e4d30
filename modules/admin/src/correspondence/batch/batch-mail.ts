import { MoreThan } from 'typeorm';
import {
  addDays,
  changesBetween,
  Clock,
  CourtClock,
  Database,
  field,
  type Field,
  type Form,
  formatDate,
  formatMoment,
  type IsoDate,
  mondayOf,
} from '#core';
import { type Identity, injectable } from '#mvc';
import { Enclosures } from '../sending/enclosures';
import { Mailing } from '../sending/mailing';
import type { Draft } from '../sending/mailings';
import { filledIn, wordingFields } from '../wording/placeholders';
import { BATCH_VOCABULARY, peopleValues } from '../wording/vocabularies';
import { type MailingList, MailingLists } from './mailing-lists';

export const SALUTATIONS = [
  { value: 'name', label: 'Dear (full name),', line: 'Dear {name},' },
  { value: 'firstName', label: 'Dear (first name),', line: 'Dear {firstName},' },
  { value: 'none', label: 'None: the message has its own', line: '' },
];

const REPEAT_MS = 24 * 3_600_000;

/** Makes a message of its own for each member of a list. */
@injectable()
export class BatchMail {
  constructor(
    private readonly database: Database,
    private readonly lists: MailingLists,
    private readonly enclosures: Enclosures,
    private readonly courtClock: CourtClock,
    private readonly clock: Clock,
  ) {}

  async compose(form: Form, sender: Pick<Identity, 'id' | 'name'>): Promise<Draft | undefined> {
    const lists = await this.lists.all(sender.id);
    const fields = {
      list: oneOf(lists, ({ key }) => key, 'Choose a list'),
      salutation: oneOf(SALUTATIONS, ({ value }) => value, 'Choose a salutation'),
      ...wordingFields(BATCH_VOCABULARY),
    };
    const input = form.read(fields, ({ list }) => ({
      list: list?.members.length === 0 && 'Nobody on this list has an e-mail address. Choose another',
    }));
    if (!input) return undefined;

    const { list, salutation, subject, body } = input;
    const wording = { subject, body: `${salutation.line}\n\n${body}` };
    const nextWeek = weekAfter(this.courtClock.today());
    const messages = [];
    for (const member of list.members) {
      messages.push({
        to: { address: member.address, name: member.name },
        ...filledIn(wording, { ...peopleValues(member, sender.name), nextWeek }),
        enclosures: await this.enclosures.for(member.ids, { kind: 'batch', list: list.key }),
      });
    }
    const sent = {
      List: list.label,
      Recipients: String(messages.length),
      Subject: messages[0]?.subject ?? '',
    };
    return {
      messages,
      list: list.key,
      cautions: await this.cautionsAbout(list, sent.Subject),
      record: (work, subjectId) =>
        work.record({ subject: 'batch mail', subjectId, action: 'sent', changes: changesBetween({}, sent) }),
    };
  }

  private async cautionsAbout({ key, withoutAddress }: MailingList, subject: string): Promise<string[]> {
    const since = MoreThan(new Date(this.clock.now().getTime() - REPEAT_MS));
    const earlier = await this.database.reader.findBy(Mailing, { list: key, subject, createdAt: since });
    const cautions = earlier.map(({ createdAt }) => {
      const { date, time } = this.courtClock.momentOf(createdAt);
      return `A mail with this subject already went to this list on ${formatMoment(date, time)}.`;
    });
    const left = withoutAddress.map(({ name }) => name).join('; ');
    return left ? [...cautions, `Left out for want of an e-mail address: ${left}.`] : cautions;
  }
}

/** "Mon, May 15 to Fri, May 19". */
function weekAfter(today: IsoDate): string {
  const monday = addDays(mondayOf(today), 7);
  return `${formatDate(monday, 'short')} to ${formatDate(addDays(monday, 4), 'short')}`;
}

function oneOf<T>(choices: readonly T[], keyOf: (choice: T) => string, problem: string): Field<T> {
  const chosen = field.parsed<T>((text) => {
    const value = choices.find((choice) => keyOf(choice) === text);
    return value ? { value } : { problem };
  });
  return field.required(chosen, problem);
}
