import { field, type Form, type Message, Outbox } from '#core';
import { injectable } from '#mvc';
import { EventRecords, type StoredEvent } from '../../events/event-records';
import { Briefings } from '../../staffing/briefings';
import { AddressBook, type Contact, contactsAt, identified } from '../recipients/address-book';
import { envelopesFor } from '../recipients/addresses';
import { recipientFields } from '../recipients/recipient-fields';
import { eventTopic } from '../sending/mailing';
import type { Draft } from '../sending/mailings';
import { filledIn, wordingFields } from '../wording/placeholders';
import { EVENT_VOCABULARY, peopleValues } from '../wording/vocabularies';
import { particularsOf } from './event-letter';
import { type Kind, kindsFor } from './kinds';
import { Notices } from './notices';

const fields = {
  suggested: field.several(field.email(), 50),
  ...recipientFields,
  ...wordingFields(EVENT_VOCABULARY),
};

/** Makes the messages about an event from its stored data. The form gives only the recipients and the wording. */
@injectable()
export class EventMail {
  constructor(
    private readonly records: EventRecords,
    private readonly briefings: Briefings,
    private readonly book: AddressBook,
    private readonly outbox: Outbox,
    private readonly notices: Notices,
  ) {}

  async compose(eventId: number, kind: Kind, form: Form, sender: string): Promise<Draft | undefined> {
    const stored = await this.records.get(eventId);
    const input = form.read(fields, ({ suggested, to }) => ({
      to: suggested?.length === 0 && to?.length === 0 && 'Choose whom to write to',
      body:
        !kindsFor(stored).includes(kind) &&
        'This event is off now. Write a cancellation or free text instead',
    }));
    if (!input) return undefined;

    const briefings = await this.briefings.of(eventId);
    const involved = await this.book.byIds([
      ...stored.details.interpreterIds,
      ...briefings.flatMap(({ interpreterId }) => interpreterId ?? []),
    ]);
    const contacts = [...involved, ...(await this.book.reachable())];
    const envelopes = envelopesFor({
      to: [...input.suggested.map((address) => ({ address })), ...input.to].map((each) =>
        identified(each, contacts),
      ),
      cc: input.cc.map((each) => identified(each, contacts)),
      bcc: input.bcc.map((each) => identified(each, contacts)),
      office: input.copyOffice ? this.outbox.officeRecipient : undefined,
    });

    const cautions: string[] = [];
    const reached: Contact[] = [];
    const messages = envelopes.map((envelope): Message => {
      const interpreters = contactsAt(envelope.to, involved);
      const ids = interpreters.map(({ id }) => id);
      const { values, passages, hasChanges } = particularsOf(kind, stored, briefings, ids);
      const caution = cautionAbout(kind, stored, ids, hasChanges);
      if (caution) cautions.push(`${envelope.to.name || envelope.to.address} ${caution}.`);
      reached.push(...interpreters);
      const letter = filledIn(input, { ...values, ...peopleValues(envelope.to, sender) }, passages);
      return { ...envelope, ...letter, topic: eventTopic(eventId) };
    });
    return {
      messages,
      cautions,
      version: stored.row.version,
      record: (work) => this.notices.recordMail(work, stored, kind, messages, reached),
    };
  }
}

function cautionAbout(
  kind: Kind,
  { event, row }: StoredEvent,
  ids: number[],
  hasChanges: boolean,
): string | false {
  const isAssigned = ids.some((id) => event.has(id));
  if (kind === 'cancellation')
    return (
      isAssigned && !event.cancellation && !row.deletedAt && 'is still assigned, and the event is still on'
    );
  if (kind !== 'confirmation' && kind !== 'update') return false;
  if (!isAssigned) return 'is not assigned to this event';
  return kind === 'update' && !hasChanges && 'has no changes to be told of';
}
