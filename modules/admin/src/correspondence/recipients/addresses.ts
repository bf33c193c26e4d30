import { type Description, field, type Field, identityKey, type Message, type Recipient } from '#core';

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

export function nameOrAddress({ name, address }: Recipient): string {
  return name || address;
}

/** For the history. */
export function describeMail(messages: readonly Message[]): Description {
  return {
    To: messages.map(({ to }) => nameOrAddress(to)),
    Cc: messages[0]?.cc?.map(nameOrAddress) ?? [],
    Bcc: messages[0]?.bcc?.map(nameOrAddress) ?? [],
    Subject: messages[0]?.subject ?? '',
  };
}
