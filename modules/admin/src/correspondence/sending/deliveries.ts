import { Database, MailTransport, OutgoingMail } from '#core';
import { injectable } from '#mvc';

const SHOWN = [
  'id',
  'subject',
  'toName',
  'toAddress',
  'status',
  'attempts',
  'hold',
  'lastError',
  'createdAt',
] as const;

export interface Delivery {
  readonly mail: Pick<OutgoingMail, (typeof SHOWN)[number]>;
  /** Set while mail is written to files and reaches nobody. */
  readonly mailFolder: string | undefined;
}

/** Says how the mail on a topic has fared, from the outbox alone. */
@injectable()
export class Deliveries {
  constructor(
    private readonly database: Database,
    private readonly transport: MailTransport,
  ) {}

  /** Newest first. */
  async of(topic: string): Promise<Delivery[]> {
    const select = Object.fromEntries(SHOWN.map((name) => [name, true]));
    const mails = await this.database.reader.find(OutgoingMail, {
      select,
      where: { topic },
      order: { id: 'DESC' },
    });
    return mails.map((mail) => ({ mail, mailFolder: this.transport.folder }));
  }
}
