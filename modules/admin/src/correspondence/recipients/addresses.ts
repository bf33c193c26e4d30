import { field, type Field, identityKey, type Message, type Recipient } from '#core';

const MAX_ADDRESSES = 50;
const EMAIL = field.email();

export function isAddress(text: string): boolean {
  return text !== '' && EMAIL.safeParse(text).data === text;
}

/** Addresses with commas or semicolons between them, each bare or as `Name <address>`. None is ever passed over. */
export function addressesField(): Field<Recipient[]> {
  return field.text(10_000).transform((text, context) => {
    const entries = (text.match(/(?:"[^"]*"|[^,;])+/g) ?? []).map((entry) => entry.trim()).filter(Boolean);
    const wrong = entries.find((entry) => !isAddress(recipientIn(entry).address));
    if (wrong) context.addIssue(`“${wrong}” is not an e-mail address. Enter one such as name@court.example`);
    else if (entries.length > MAX_ADDRESSES) context.addIssue(`Give ${MAX_ADDRESSES} addresses at most`);
    return entries.map(recipientIn);
  });
}

function recipientIn(entry: string): Recipient {
  const [, name = '', address = entry] = /^("[^"]*" ?|[^<>@"]*)<([^<>]*)>$/.exec(entry) ?? [];
  return { address: address.trim(), name: name.replaceAll('"', '').trim() };
}

/** The first with each address, whatever its letter case, leaving out those in `already`. */
export function distinct<T extends Recipient>(
  recipients: readonly T[],
  already: readonly Recipient[] = [],
): T[] {
  const seen = new Set(already.map(({ address }) => identityKey(address)));
  return recipients.filter(
    ({ address }) => !seen.has(identityKey(address)) && seen.add(identityKey(address)),
  );
}

export interface Addressees<T extends Recipient> {
  readonly to: readonly T[];
  readonly cc: readonly Recipient[];
  readonly bcc: readonly Recipient[];
  /** Gets a blind copy of every message. */
  readonly office: Recipient | undefined;
}

/** One message for each To. The copies go with the first alone, so that nobody gets two. */
export function envelopesFor<T extends Recipient>(
  addressees: Addressees<T>,
): (Required<Pick<Message, 'cc' | 'bcc'>> & { to: T })[] {
  const to = distinct(addressees.to);
  const cc = distinct(addressees.cc, to);
  const bcc = distinct(addressees.bcc, [...to, ...cc]);
  const office = distinct(addressees.office ? [addressees.office] : [], [...to, ...cc, ...bcc]);
  return to.map((each, index) =>
    index === 0 ? { to: each, cc, bcc: [...bcc, ...office] } : { to: each, cc: [], bcc: office },
  );
}

/** "Jane Roe <jane@court.example>". */
export function spelledOut({ name, address }: Recipient): string {
  return name ? `${name} <${address}>` : address;
}
