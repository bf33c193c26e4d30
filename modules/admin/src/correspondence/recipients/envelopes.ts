import { type Input, Outbox, type Recipient } from '#core';
import { injectable } from '#mvc';
import { AddressBook, type Contact, contactsAt } from './address-book';
import { distinct } from './addresses';
import type { recipientFields } from './recipient-fields';

type Addressee = Required<Recipient> & { readonly firstName: string };

export interface Envelope {
  readonly to: Addressee;
  readonly cc: readonly Recipient[];
  readonly bcc: readonly Recipient[];
}

@injectable()
export class Envelopes {
  constructor(
    private readonly book: AddressBook,
    private readonly outbox: Outbox,
  ) {}

  /**
   * One for each To. Cc and Bcc go with the first alone, so that nobody gets two, while the office's copy is of each.
   * Where people share an address, one who is `involved` is the one meant.
   */
  async for(input: Input<typeof recipientFields>, involved: readonly Contact[] = []): Promise<Envelope[]> {
    const contacts = [...involved, ...(await this.book.reachable())];
    const named = (typed: Recipient): Addressee => identified(typed, contacts);
    const to = distinct(input.to).map(named);
    const cc = distinct(input.cc, to).map(named);
    const bcc = distinct(input.bcc, [...to, ...cc]).map(named);
    const { officeRecipient } = this.outbox;
    const office =
      input.copyOffice && officeRecipient ? distinct([officeRecipient], [...to, ...cc, ...bcc]) : [];
    return to.map((each, index) =>
      index === 0 ? { to: each, cc, bcc: [...bcc, ...office] } : { to: each, cc: [], bcc: office },
    );
  }
}

/** With the name that is on file for the address, unless one was typed. */
function identified(typed: Recipient, contacts: readonly Contact[]): Addressee {
  const [contact] = contactsAt(typed, contacts);
  const name = typed.name || (contact?.name ?? '');
  return { address: typed.address, name, firstName: name === contact?.name ? contact.firstName : name };
}
