import path from 'node:path';
import { Configuration, injectable } from '#mvc';
import { securitySettings } from '../authentication/security-settings';
import { Database } from '../database/database';
import { SYSTEM } from '../history/history-entry';
import { KeyFile } from './key-file';
import { keyIdOf, KeyRing } from './key-ring';
import { KeyProblem } from './key-source';

/**
 * Encrypts the secrets that the application must be able to read again, so that a copy of the database doesn't give
 * them away. Nothing is lost for good with this key, so a missing one is made anew and the office goes on working.
 */
@injectable()
export class OfficeKey {
  readonly file: KeyFile;

  constructor(
    private readonly database: Database,
    configuration: Configuration,
  ) {
    const { keyFile } = configuration.get(securitySettings);
    this.file = new KeyFile(
      path.resolve(keyFile ?? path.join(database.options.dataDirectory, 'keys/office.key')),
      {
        opens: 'two-step sign-in, the private links in unsent mail, and uploaded files',
        mustBePrivate: false,
      },
    );
  }

  async seal(text: string, place: string): Promise<string> {
    const ring = (await this.ring()) ?? (await this.database.write(SYSTEM, () => this.create()));
    return ring.seal(text, place);
  }

  /** Undefined if its key is not here. A value from before there was a key is returned as it is. */
  async open(stored: string, place: string): Promise<string | undefined> {
    return (await this.opener())(stored, place);
  }

  /** Likewise for many values, reading the file once. */
  async opener(): Promise<(stored: string, place: string) => string | undefined> {
    const ring = await this.ring();
    return (stored, place) => {
      const opened = keyIdOf(stored) ? ring?.open(stored, place) : stored;
      return opened instanceof KeyProblem ? undefined : opened;
    };
  }

  /** Under the write lock, so that two processes can't each make one. */
  private async create(): Promise<KeyRing> {
    const ring = (await this.ring()) ?? ringOf(await this.file.add());
    if (!ring) throw new KeyProblem(`There is no key in ${this.file.name}.`);
    return ring;
  }

  private async ring(): Promise<KeyRing | undefined> {
    return ringOf(await this.file.read());
  }
}

function ringOf([newest, ...earlier]: readonly string[]): KeyRing | undefined {
  return newest === undefined ? undefined : new KeyRing('office', newest, earlier);
}
