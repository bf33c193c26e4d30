import { randomBytes } from 'node:crypto';
import {
  type Actor,
  Catalog,
  Database,
  digestOf,
  Links,
  type ListedInterpreter,
  type MailLink,
  Person,
  type UnitOfWork,
} from '#core';
import { injectable, type UrlParameters } from '#mvc';
import { PersonalLink } from './personal-link';

interface Destination {
  readonly label?: string;
  /** Any route under `/my/:token`. */
  readonly route?: string;
  readonly parameters?: UrlParameters;
}

/**
 * Each mail gets a token of its own, and all of them work until they are revoked together. One lasting token would
 * have to be stored readably, or made with a key that a backup also holds.
 *
 * A token hashes to its read-only key, and that to the stored digest. Neither step can be undone.
 */
@injectable()
export class PersonalLinks {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly links: Links,
  ) {}

  /** For a mail to the interpreter's own address alone: whoever gets a copy can answer in their name. */
  async forMail(
    work: UnitOfWork,
    interpreterId: number,
    { label = 'Open your page', route = 'personal-page', parameters }: Destination = {},
  ): Promise<{ link: MailLink }> {
    const token = await this.issue(work, interpreterId);
    return { link: { label, url: this.links.to(route, { ...parameters, token }), secret: true } };
  }

  /** Returns a new token. */
  async issue(work: UnitOfWork, interpreterId: number): Promise<string> {
    const token = randomBytes(20).toString('hex');
    const { emailKey = '' } = (await this.database.reader.findOneBy(Person, { id: interpreterId })) ?? {};
    await work.insertAll(PersonalLink, [
      { digest: digestOf(readOnlyKeyOf(token)), interpreterId, emailKey, createdAt: work.now },
    ]);
    return token;
  }

  holderOf(token: string): Promise<ListedInterpreter | undefined> {
    return this.holderOfReadOnlyKey(readOnlyKeyOf(token));
  }

  /** Nobody, while the interpreter is inactive. */
  async holderOfReadOnlyKey(key: string): Promise<ListedInterpreter | undefined> {
    const [link] = await this.database.select<{ id: number }>(
      `SELECT p.id FROM personal_links l JOIN people p ON p.id = l.interpreter_id AND p.email_key = l.email_key
       WHERE l.digest = ?`,
      [digestOf(key)],
    );
    const interpreter = (await this.catalog.lists()).interpreters.find(link?.id);
    return interpreter?.active ? interpreter : undefined;
  }

  /** When the newest of their working links was made. */
  async lastIssuedTo({ id, emailKey }: Person): Promise<Date | undefined> {
    const [newest] = await this.database.reader.find(PersonalLink, {
      where: { interpreterId: id, emailKey },
      order: { createdAt: 'DESC' },
      take: 1,
    });
    return newest?.createdAt;
  }

  revoke(actor: Actor, interpreterId: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      if (!(await this.database.reader.existsBy(PersonalLink, { interpreterId }))) return;
      await work.deleteWhere(PersonalLink, { interpreterId });
      await work.record({
        subject: 'interpreter',
        subjectId: interpreterId,
        action: 'personal links revoked',
      });
    });
  }
}

/** For an address that is handed to a calendar service. It is revoked with the token, and doesn't open the page. */
export function readOnlyKeyOf(token: string): string {
  return digestOf(token);
}
