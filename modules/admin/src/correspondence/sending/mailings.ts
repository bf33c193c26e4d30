import { createHash, randomUUID } from 'node:crypto';
import { actorOf, Database, type Form, MailTransport, Outbox, renderBody, type UnitOfWork } from '#core';
import { injectable, type Request } from '#mvc';
import { type MessageWithEnclosures, withEnclosuresMade } from './enclosures';
import { batchTopic, Mailing } from './mailing';

/** Mail that is ready to be looked at. */
export interface Draft {
  readonly messages: readonly MessageWithEnclosures[];
  /** What the sender should know before sending. */
  readonly cautions: readonly string[];
  /** The version of the record that it tells of. */
  readonly version?: number;
  /** What it belongs to. A batch, which is a topic of its own, gives its list instead. */
  readonly topic?: string;
  readonly list?: string;
  /** Writes whatever else follows from sending it. `mailIds` are in the order of the messages. */
  record(work: UnitOfWork, mailingId: number, mailIds: readonly number[]): Promise<void>;
}

export interface Preview extends Pick<Draft, 'messages' | 'cautions'> {
  /** The Send button carries it, so that only what was looked at can go. */
  readonly fingerprint: string;
  /** Tells this preview from another of the same mail, which somebody may mean to send again. */
  readonly nonce: string;
  readonly mailFolder: string | undefined;
  readonly renderBody: typeof renderBody;
}

export type Outcome =
  { readonly mailingId: number } | { readonly status: 200 | 409 | 422; readonly preview?: Preview };

const SUBJECT_LENGTH = 250;

/** The steps that all mail from a form goes through: it is previewed, and then sent once, exactly as it was shown. */
@injectable()
export class Mailings {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly transport: MailTransport,
  ) {}

  /** `compose` reads the form and the records anew each time, and gives nothing if the form has errors. */
  async submit(request: Request, form: Form, compose: () => Promise<Draft | undefined>): Promise<Outcome> {
    if (!form.value('send')) return this.unsent(await compose(), 200);

    const formDigest = digestOf({ ...form.values, _csrf: undefined });
    return this.database.write(actorOf(request), async (work) => {
      const earlier = await this.database.reader.findOneBy(Mailing, { formDigest });
      if (earlier) return { mailingId: earlier.id };
      const draft = await compose();
      if (!draft || fingerprintOf(draft) !== form.value('send')) return this.unsent(draft, 409);
      return { mailingId: await this.send(work, draft, formDigest) };
    });
  }

  /** For a job, which has nobody to show it to. */
  sendUnseen(work: UnitOfWork, draft: Draft): Promise<number> {
    return this.send(work, draft, digestOf(randomUUID()));
  }

  previewOf(draft: Draft): Preview {
    return {
      messages: draft.messages,
      cautions: draft.cautions,
      fingerprint: fingerprintOf(draft),
      nonce: randomUUID(),
      mailFolder: this.transport.folder,
      renderBody,
    };
  }

  private unsent(draft: Draft | undefined, status: 200 | 409): Outcome {
    return draft ? { status, preview: this.previewOf(draft) } : { status: 422 };
  }

  private async send(work: UnitOfWork, draft: Draft, formDigest: string): Promise<number> {
    const id = await work.insert(Mailing, {
      formDigest,
      list: draft.list ?? null,
      subject: [...(draft.messages[0]?.subject ?? '')].slice(0, SUBJECT_LENGTH).join(''),
      recipients: draft.messages.length,
      createdAt: work.now,
      createdBy: work.actor.userId,
    });
    const mailIds = [];
    for (const drafted of draft.messages) {
      const message = await withEnclosuresMade(work, drafted);
      mailIds.push(
        await this.outbox.add(work, {
          ...message,
          topic: draft.topic ?? batchTopic(id),
          isBulk: Boolean(draft.list),
        }),
      );
    }
    await draft.record(work, id, mailIds);
    return id;
  }
}

function fingerprintOf({ messages, cautions, version }: Draft): string {
  return digestOf([messages, cautions, version]);
}

function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url');
}
