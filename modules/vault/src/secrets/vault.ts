import {
  type Actor,
  Catalog,
  Database,
  keyIdOf,
  KeyProblem,
  type KeyRing,
  type ListedInterpreter,
  type Restored,
  StaleVersion,
} from '#core';
import { injectable, NotFound } from '#mvc';
import { Keys } from '../keys/keys';
import { LABELS, placeOf, sealedValuesOf, SECRET_FIELDS, type SecretField, VaultEntry } from './vault-entry';

/** What is known of an interpreter's values without a key. Version 0 is before the first was stored. */
export interface Holdings {
  readonly interpreter: ListedInterpreter;
  readonly version: number;
  readonly fields: readonly { field: SecretField; label: string; isOnFile: boolean }[];
}

/** Null removes a value, and undefined leaves it. */
export type NewValues = Partial<Record<SecretField, string | null>>;

@injectable()
export class Vault {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly keys: Keys,
  ) {}

  get keySourceName(): string {
    return this.keys.source.name;
  }

  async holdingsOf(id: number): Promise<Holdings> {
    const interpreter = (await this.catalog.lists()).interpreters.find(id);
    if (!interpreter) throw new NotFound();
    const entry = await this.entryOf(id);
    const fields = SECRET_FIELDS.map((field) => ({
      field,
      label: LABELS[field],
      isOnFile: Boolean(entry?.[field]),
    }));
    return { interpreter, version: entry?.version ?? 0, fields };
  }

  /** What would stop a value from being stored or read now. */
  async problem(): Promise<string | undefined> {
    try {
      await this.keys.find();
    } catch (error) {
      if (error instanceof KeyProblem) return error.message;
      throw error;
    }
  }

  /** Listens to the restored event. */
  async afterRestore({ warn }: Restored): Promise<void> {
    const problem = await this.problem();
    if (problem)
      warn(
        `The vault’s key is not part of a backup, and taxpayer numbers and birth dates can’t be read without it. ${problem}`,
      );
  }

  /** Removing needs no key. Returns whether this was the use that made the first one. */
  async store(actor: Actor, id: number, values: NewValues, version: number): Promise<{ madeKey: boolean }> {
    const key = Object.values(values).some(Boolean) ? await this.keys.findOrCreate() : undefined;
    await this.database.write(actor, async (work) => {
      const { interpreter } = await this.holdingsOf(id);
      const entry = await this.entryOf(id);
      if ((entry?.version ?? 0) !== version) throw new StaleVersion();

      const sealed: NewValues = {};
      const changes: Record<string, [string, string]> = {};
      for (const field of SECRET_FIELDS) {
        const [value, stored] = [values[field], entry?.[field]];
        if (value === undefined || (value === null && !stored)) continue;
        sealed[field] = value && key ? sealOnce(key.ring, value, placeOf(id, field), stored) : null;
        changes[LABELS[field]] = [
          stored ? 'on file' : '',
          value === null ? '' : stored ? 'entered again' : 'on file',
        ];
      }
      if (Object.keys(sealed).length === 0) return;

      if (entry) await work.update<VaultEntry>(VaultEntry, entry, sealed);
      else await work.insertAll(VaultEntry, [{ id, ...sealed }]);
      await work.record({
        channel: 'security',
        subject: 'vault',
        subjectId: id,
        subjectVersion: version + 1,
        action: 'private details changed',
        changes,
        notes: [`Interpreter: ${interpreter.name}`],
      });
    });
    return { madeKey: key?.isNew ?? false };
  }

  /** The plaintext of each value on file, or why it can't be had. It checks and records nothing: `Revealer` does. */
  async open(id: number): Promise<Map<SecretField, string | KeyProblem>> {
    const entry = await this.entryOf(id);
    const values = entry ? sealedValuesOf(entry) : [];
    const ring = values.length > 0 ? await this.keys.find() : undefined;
    const noKey = new KeyProblem(`There is no key in ${this.keySourceName}.`);
    return new Map(
      values.map(({ field, sealed }) => [field, ring?.open(sealed, placeOf(id, field)) ?? noKey]),
    );
  }

  private entryOf(id: number): Promise<VaultEntry | null> {
    return this.database.reader.findOneBy(VaultEntry, { id });
  }
}

/** The same value keeps its ciphertext. Nobody is told so, or saving would be a way to test a guess. */
function sealOnce(ring: KeyRing, value: string, place: string, stored: string | null | undefined): string {
  const isSame = stored && keyIdOf(stored) === ring.currentId && ring.open(stored, place) === value;
  return isSame ? stored : ring.seal(value, place);
}
