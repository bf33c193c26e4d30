import { randomBytes } from 'node:crypto';
import { isIsoDate, KeyRing, type LegacyImport, type LegacyStep, type OldRow } from '#core';
import { ClearError, injectable } from '#mvc';
import { Keys } from '../keys/keys';
import { placeOf, SECRET_FIELDS, type SecretField, VaultEntry } from '../secrets/vault-entry';
import { decryptOld, isEncrypted } from './old-cipher';

const OLD_COLUMNS = { taxpayerNumber: 'ssn', birthDate: 'dob' };

export const OLD_SECRETS = { table: 'interpreters', having: Object.values(OLD_COLUMNS) };

/** Decrypts the predecessor's taxpayer numbers and birth dates, and seals them under our key. No oddity repeats a value. */
@injectable()
export class VaultStep implements LegacyStep {
  constructor(private readonly keys: Keys) {}

  async run(legacy: LegacyImport): Promise<void> {
    const cipher = new OldSecrets(legacy.vaultSecret);
    let ring: KeyRing | undefined;

    await legacy.copy(OLD_SECRETS, VaultEntry, async (row) => {
      const id = row.link('id', 'interpreters');
      const entry: Partial<VaultEntry> = { id: row.id, taxpayerNumber: null, birthDate: null };
      for (const field of SECRET_FIELDS) {
        const value = cipher.read(row, field);
        if (!id || !value) continue;
        ring ??= await this.ringFor(legacy);
        entry[field] = ring.seal(value, placeOf(id, field));
      }
      return entry.taxpayerNumber || entry.birthDate
        ? entry
        : row.leaveOut('none of its private details came over');
    });
    if (cipher.seemsWrong)
      throw new ClearError(
        'The vault secret opens none of the old values. Check the file. Nothing was changed.',
      );
  }

  /** A dry run makes no key file. */
  private async ringFor({ isDryRun }: LegacyImport): Promise<KeyRing> {
    if (!isDryRun) return (await this.keys.findOrCreate()).ring;
    return (await this.keys.find()) ?? new KeyRing('vault', randomBytes(32).toString('hex'), []);
  }
}

class OldSecrets {
  private tried = 0;
  private opened = 0;

  constructor(private readonly secret: Buffer | undefined) {}

  get seemsWrong(): boolean {
    return this.tried > 0 && this.opened === 0;
  }

  /** A value from before the office used a vault is stored in the clear, and needs no secret. */
  read(row: OldRow, field: SecretField): string | undefined {
    const column = OLD_COLUMNS[field];
    const stored = row.raw(column);
    const plain = isEncrypted(stored) ? this.decrypt(row, column) : stored;
    if (!plain) return undefined;
    const value = field === 'birthDate' ? plain.trim() : plain.replace(/[\s-]/g, '');
    if (field === 'birthDate' ? isIsoDate(value) : /^\d{9}$/.test(value)) return value;
    row.note(
      `${column} is not ${field === 'birthDate' ? 'a date' : 'nine digits'}, and must be entered again`,
    );
    return undefined;
  }

  private decrypt(row: OldRow, column: string): string | undefined {
    if (!this.secret) return void row.note(`${column} is encrypted, and --vault-secret-file was not given`);
    this.tried++;
    const plain = decryptOld(row.raw(column), this.secret);
    if (plain === undefined)
      row.note(`${column} is damaged or under another secret, and must be entered again`);
    else this.opened++;
    return plain;
  }
}
