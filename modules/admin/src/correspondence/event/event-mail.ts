import { field, type Form } from '#core';
import { injectable } from '#mvc';
import { Briefings, EventRecords, type StoredEvent } from '#scheduling';
import { AddressBook, contactsAt } from '../recipients/address-book';
import { nameOrAddress } from '../recipients/addresses';
import { Envelopes } from '../recipients/envelopes';
import { recipientFields } from '../recipients/recipient-fields';
import { Enclosures, type MessageWithEnclosures } from '../sending/enclosures';
import { eventTopic } from '../sending/mailing';
import type { Draft } from '../sending/mailings';
import { filledIn, wordingFields } from '../wording/placeholders';
import { EVENT_VOCABULARY, peopleValues } from '../wording/vocabularies';
import { particularsOf } from './event-letter';
import { type Kind, kindsFor, notifies } from './kinds';
import { type Letter, Notices } from './notices';

const fields = {
  suggested: field.several(field.email(), 200),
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
    private readonly envelopes: Envelopes,
    private readonly enclosures: Enclosures,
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
    const to = [...input.suggested.map((address) => ({ address })), ...input.to];
    const cautions: string[] = [];
    const messages: (Letter & MessageWithEnclosures)[] = [];
    for (const envelope of await this.envelopes.for({ ...input, to }, involved)) {
      const interpreterIds = contactsAt(envelope.to, involved).map(({ id }) => id);
      const { values, passages, hasChanges } = particularsOf(kind, stored, briefings, interpreterIds);
      const caution = cautionAbout(kind, stored, interpreterIds, hasChanges);
      if (caution) cautions.push(`${nameOrAddress(envelope.to)} ${caution}.`);
      const letter = filledIn(input, { ...values, ...peopleValues(envelope.to, sender) }, passages);
      const addressees = interpreterIds.length > 0 ? interpreterIds : await this.book.idsAt(envelope.to);
      const enclosures = await this.enclosures.for(addressees, { kind, stored });
      messages.push({ ...envelope, ...letter, interpreterIds, enclosures });
    }
    return {
      messages,
      cautions,
      topic: eventTopic(eventId),
      version: stored.row.version,
      record: (work, _mailingId, mailIds) => this.notices.recordMail(work, stored, kind, messages, mailIds),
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
  if (!notifies(kind)) return false;
  if (!isAssigned) return 'is not assigned to this event';
  return kind === 'update' && !hasChanges && 'has no changes to be told of';
}
