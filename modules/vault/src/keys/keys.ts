import { Database, keyIdOf, KeyProblem, KeyRing, KeySource, MIN_SECRET_LENGTH, SYSTEM } from '#core';
import { injectable } from '#mvc';
import { sealedValuesOf, VaultEntry } from '../secrets/vault-entry';

/** Hands out the keys, but never a new or a foreign one while values are stored under another. */
@injectable()
export class Keys {
  constructor(
    readonly source: KeySource,
    private readonly database: Database,
  ) {}

  /** Undefined while there is neither a key nor a value. */
  async find(): Promise<KeyRing | undefined> {
    // In this order, since a key is always written before the first value under it.
    const entries = await this.database.reader.find(VaultEntry);
    const ring = this.ringOf(await this.source.read());
    const inUse = entries.flatMap(sealedValuesOf).flatMap(({ sealed }) => keyIdOf(sealed) ?? []);
    if (inUse.length === 0 || inUse.some((id) => ring?.has(id))) return ring;
    throw new KeyProblem(
      `The stored values were encrypted with key ${inUse[0]}, and ${this.source.name} ` +
        `${ring ? 'does not hold it' : 'is missing or empty'}. Restore it from its backup. No new key has been made.`,
    );
  }

  /** Makes the first key on first use, under the write lock so that two processes can't each make one. */
  async findOrCreate(): Promise<{ ring: KeyRing; isNew: boolean }> {
    const ring = await this.find();
    if (ring) return { ring, isNew: false };
    return this.database.write(SYSTEM, async () => {
      const madeMeanwhile = await this.find();
      return { ring: madeMeanwhile ?? (await this.add()), isNew: !madeMeanwhile };
    });
  }

  /** Call it inside a write. */
  async add(): Promise<KeyRing> {
    const ring = this.ringOf((await this.source.add?.()) ?? []);
    if (!ring) throw new KeyProblem(`There is no key in ${this.source.name}.`);
    return ring;
  }

  private ringOf(secrets: readonly string[]): KeyRing | undefined {
    if (secrets.some(({ length }) => length < MIN_SECRET_LENGTH)) {
      throw new KeyProblem(
        `A key in ${this.source.name} is too short. Each needs at least ${MIN_SECRET_LENGTH} random characters.`,
      );
    }
    const [newest, ...earlier] = secrets;
    return newest === undefined ? undefined : new KeyRing('vault', newest, earlier);
  }
}
