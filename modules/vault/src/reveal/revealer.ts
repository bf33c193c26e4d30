import {
  Accounts,
  type Actor,
  Database,
  InvalidInput,
  KeyProblem,
  Passwords,
  RateLimiter,
  TooManyTries,
} from '#core';
import { injectable } from '#mvc';
import { formatSecret } from '../secrets/secret-fields';
import { Vault } from '../secrets/vault';
import { LABELS } from '../secrets/vault-entry';

const WRONG_PASSWORDS = { hits: 5, minutes: 15 };

export interface Revealed {
  readonly label: string;
  readonly value?: string;
  readonly problem?: string;
}

/** The one way from the vault to a page. */
@injectable()
export class Revealer {
  constructor(
    private readonly vault: Vault,
    private readonly accounts: Accounts,
    private readonly passwords: Passwords,
    private readonly limiter: RateLimiter,
    private readonly database: Database,
  ) {}

  /** Returns nothing until the history has it. */
  async reveal(actor: Actor & { userId: number }, password: string, id: number): Promise<Revealed[]> {
    const { interpreter } = await this.vault.holdingsOf(id);
    const record = (action: string, note: string): Promise<void> =>
      this.database.write(actor, (work) =>
        work.record({
          channel: 'security',
          subject: 'vault',
          subjectId: id,
          action,
          notes: [`Interpreter: ${interpreter.name}. ${note}`],
        }),
      );

    if (!(await this.isOwnPassword(actor.userId, password))) {
      await record('reveal refused', 'Wrong password.');
      throw new InvalidInput({ password: 'That is not your password. Enter the one that you sign in with' });
    }
    const revealed = [...(await this.vault.open(id))].map(([field, value]): Revealed => {
      const label = LABELS[field];
      return value instanceof KeyProblem
        ? { label, problem: value.message }
        : { label, value: formatSecret(field, value) };
    });
    const outcomes = revealed.map(({ label, problem }) => `${label} ${problem ? 'unreadable' : 'shown'}.`);
    if (revealed.length > 0) await record('private details revealed', outcomes.join(' '));
    return revealed;
  }

  private async isOwnPassword(userId: number, password: string): Promise<boolean> {
    const limits = [{ name: `reveal ${userId}`, ...WRONG_PASSWORDS }];
    if (!(await this.limiter.take(limits)))
      throw new TooManyTries({
        password: `Too many wrong passwords. Try again in ${WRONG_PASSWORDS.minutes} minutes`,
      });
    const matches = await this.passwords.matches(password, (await this.accounts.find(userId))?.passwordHash);
    if (matches) await this.limiter.giveBack(limits);
    return matches;
  }
}
