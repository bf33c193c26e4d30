import { createHmac } from 'node:crypto';
import bcrypt from 'bcrypt';
import { Configuration, injectable } from '#mvc';
import { securitySettings } from './security-settings';

const BCRYPT_BYTES = 72;

@injectable()
export class Passwords {
  private readonly cost: number;

  constructor(configuration: Configuration) {
    this.cost = configuration.get(securitySettings).bcryptCost;
  }

  hash(password: string): Promise<string> {
    return bcrypt.hash(forBcrypt(password), this.cost);
  }

  /** Takes as long without a hash as with one, so that the wait doesn't tell who has an account. */
  async matches(password: string, hash: string | null | undefined): Promise<boolean> {
    if (hash) return bcrypt.compare(forBcrypt(password), hash);
    await this.hash(password);
    return false;
  }
}

/** bcrypt ignores what follows its 72nd byte, so a password that long goes in as a digest of the whole. */
function forBcrypt(password: string): string {
  const text = password.normalize('NFC');
  if (Buffer.byteLength(text) < BCRYPT_BYTES && !text.includes('\0')) return text;
  return createHmac('sha256', 'interpreters-office password').update(text).digest('base64');
}
