import type { Attachment, Catalog, ListedInterpreter, MailBlock, Message, UnitOfWork } from '#core';
import { ExtensionPoint, type Token } from '#mvc';
import type { StoredEvent } from '#scheduling';
import type { Kind } from '../event/kinds';

/** What a mail is about. A module's own mail about an event gives the kind that it is most like. */
export type Occasion =
  { readonly kind: Kind; readonly stored: StoredEvent } | { readonly kind: 'batch'; readonly list: string };

/** Something that goes with a mail to an interpreter. It is made only when the mail is sent, since a preview writes nothing. */
export interface Enclosure {
  /** For the preview: "a link to their own page". */
  readonly name: string;
  make(work: UnitOfWork): Promise<{ body?: readonly MailBlock[]; attachments?: readonly Attachment[] }>;
}

export interface Encloser {
  enclosureFor(
    interpreter: ListedInterpreter,
    occasion: Occasion,
  ): Enclosure | undefined | Promise<Enclosure | undefined>;
}

export const enclosers = new ExtensionPoint<Token<Encloser>>();

export interface MessageWithEnclosures extends Message {
  readonly enclosures?: readonly Enclosure[];
}

/** Asks the modules what they have to add to a mail. */
export class Enclosures {
  constructor(
    private readonly enclosers: readonly Encloser[],
    private readonly catalog: Catalog,
  ) {}

  /** For a message that is sent without a preview. */
  async addTo(work: UnitOfWork, message: Message, personId: number, occasion: Occasion): Promise<Message> {
    return withEnclosuresMade(work, { ...message, enclosures: await this.for([personId], occasion) });
  }

  /** `personIds` are the people at the address in To. Where interpreters share it, each one's part is headed by their name. */
  async for(personIds: readonly number[], occasion: Occasion): Promise<Enclosure[]> {
    const { interpreters } = await this.catalog.lists();
    const addressees = personIds.flatMap((id) => interpreters.find(id) ?? []);
    const enclosures = [];
    for (const interpreter of addressees) {
      for (const encloser of this.enclosers) {
        const enclosure = await encloser.enclosureFor(interpreter, occasion);
        if (enclosure) enclosures.push(addressees.length > 1 ? headed(enclosure, interpreter) : enclosure);
      }
    }
    return enclosures;
  }
}

export async function withEnclosuresMade(
  work: UnitOfWork,
  { enclosures = [], ...message }: MessageWithEnclosures,
): Promise<Message> {
  const body = [...message.body];
  const attachments = [...(message.attachments ?? [])];
  for (const enclosure of enclosures) {
    const made = await enclosure.make(work);
    body.push(...(made.body ?? []));
    attachments.push(...(made.attachments ?? []));
  }
  return { ...message, body, attachments };
}

function headed(enclosure: Enclosure, { name }: ListedInterpreter): Enclosure {
  return {
    name: `${enclosure.name} (${name})`,
    make: async (work) => {
      const made = await enclosure.make(work);
      return { ...made, body: made.body && [`For ${name}:`, ...made.body] };
    },
  };
}
