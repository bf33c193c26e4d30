import { injectable, Logger } from '#mvc';
import { Database } from '../database/database';
import type { UnitOfWork } from '../database/unit-of-work';
import { SYSTEM } from '../history/history-entry';
import { OutgoingMail, placeOfLinks } from '../mail/outgoing-mail';
import { placeOfSecret, SecondFactor } from '../second-factor/second-factor';
import { keyIdOf } from './key-ring';
import { OfficeKey } from './office-key';

/** The migration leaves this row where an office may hold secrets in clear. */
const MARK = "secrets WHERE name = 'has clear secrets'";

/** Rewriting the tables also drops what was deleted from them and still lies in the files. */
const REWRITING = {
  sqlite: ['VACUUM', 'PRAGMA wal_checkpoint(TRUNCATE)'],
  mariadb: ['OPTIMIZE TABLE outbox, second_factors'],
};

/**
 * Encrypts what format 1 stored in clear. It is no migration, since any command migrates, and one that is run in the
 * wrong folder would put the key where the server doesn't look.
 */
@injectable()
export class ClearSecrets {
  constructor(
    private readonly database: Database,
    private readonly key: OfficeKey,
    private readonly logger: Logger,
  ) {}

  async mayExist(): Promise<boolean> {
    return (await this.database.select(`SELECT 1 FROM ${MARK}`)).length > 0;
  }

  async encrypt(): Promise<void> {
    if (!(await this.mayExist())) return;
    await this.database.write(SYSTEM, (work) => this.seal(work));
    await this.database.maintain(REWRITING[this.database.kind]);
    await this.database.write(SYSTEM, (work) => work.housekeep(`DELETE FROM ${MARK}`, []));
  }

  /** Listens to the listening event. The server works without it, and tries again at its next start. */
  async encryptIfPossible(): Promise<void> {
    await this.encrypt().catch((error: unknown) =>
      this.logger.error({ err: error }, 'secrets not encrypted'),
    );
  }

  private async seal({ manager }: UnitOfWork): Promise<void> {
    const sealed = async (text: string, place: string): Promise<string> =>
      keyIdOf(text) ? text : this.key.seal(text, place);
    for (const { userId, secret } of await manager.find(SecondFactor))
      await manager.update(SecondFactor, { userId }, { secret: await sealed(secret, placeOfSecret(userId)) });
    for (const mail of await manager.findBy(OutgoingMail, { status: 'waiting' })) {
      const secretLinks = [];
      for (const link of mail.secretLinks) secretLinks.push(await sealed(link, placeOfLinks(mail)));
      await manager.update(OutgoingMail, mail.id, { secretLinks });
    }
  }
}
