import { createHmac } from 'node:crypto';
import bcrypt from 'bcrypt';
import { Configuration, injectable } from '#mvc';
import { normalized } from '../text/normalize';
import { securitySettings } from './security-settings';

const BCRYPT_BYTES = 72;

/** PHP's name for the algorithm that we call `$2b$`. Only imported hashes have it. */
const FROM_PHP = '$2y$';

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
    if (hash && !hash.startsWith(FROM_PHP)) return bcrypt.compare(forBcrypt(password), hash);
    // An imported hash may be cheaper than ours, so it too waits for one of ours.
    const [matches] = await Promise.all([
      hash ? bcrypt.compare(forPhp(password), `$2b$${hash.slice(FROM_PHP.length)}`) : false,
      this.hash(password),
    ]);
    return matches;
  }

  /**
   * Whether a matching password should be hashed again, in our way. Not if the old hash ignored some of what was
   * typed: a slip in that part would become the password.
   */
  shouldRehash(password: string, hash: string): boolean {
    return (
      hash.startsWith(FROM_PHP) && forPhp(password) === password && Buffer.byteLength(password) < BCRYPT_BYTES
    );
  }
}

/** As the predecessor checked it: trimmed, not normalized, and read by bcrypt up to its 72nd byte. */
function forPhp(password: string): string {
  const isBlank = (character: string): boolean => ' \t\n\r\v\0'.includes(character);
  const characters = [...password];
  return characters
    .slice(
      characters.findIndex((each) => !isBlank(each)),
      characters.findLastIndex((each) => !isBlank(each)) + 1,
    )
    .join('');
}

/** bcrypt ignores what follows its 72nd byte, so a password that long goes in as a digest of the whole. */
function forBcrypt(password: string): string {
  const text = normalized(password);
  if (Buffer.byteLength(text) < BCRYPT_BYTES && !text.includes('\0')) return text;
  return createHmac('sha256', 'interpreters-office password').update(text).digest('base64');
}
