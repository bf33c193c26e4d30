import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { injectable } from '#mvc';
import { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';

/** Signs with a key that is made at the first start and kept in the database, so that all processes agree. */
@injectable()
export class Signer {
  private key: Buffer | undefined;

  constructor(private readonly database: Database) {}

  async load(): Promise<void> {
    const stored = async (): Promise<string | undefined> =>
      (
        await this.database.select<{ value: string }>("SELECT value FROM secrets WHERE name = 'signing key'")
      )[0]?.value;
    const key =
      (await stored()) ??
      (await this.database.write(SYSTEM, async (work) => {
        const existing = await stored();
        if (existing) return existing;
        const made = randomBytes(32).toString('base64');
        await work.housekeep("INSERT INTO secrets (name, value) VALUES ('signing key', ?)", [made]);
        return made;
      }));
    this.key = Buffer.from(key, 'base64');
  }

  /** A signature for one purpose is worthless for another. */
  sign(purpose: string, text = ''): string {
    if (!this.key) throw new Error('The signing key loads at bootstrap, which has not run.');
    return createHmac('sha256', this.key).update(`${purpose}\n${text}`).digest('base64url');
  }

  verifies(signature: string, purpose: string, text = ''): boolean {
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.sign(purpose, text))];
    return given.length === expected.length && timingSafeEqual(given, expected);
  }
}
