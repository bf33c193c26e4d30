import {
  Catalog,
  counted,
  Database,
  keyIdOf,
  KeyProblem,
  type KeyRing,
  SYSTEM,
  type UnitOfWork,
} from '#core';
import { ClearError, injectable, Terminal } from '#mvc';
import { LABELS, placeOf, sealedValuesOf, VaultEntry } from '../secrets/vault-entry';
import { Keys } from './keys';

/**
 * The new key is stored beside the old ones before any value is touched, and the values change in one transaction.
 * So wherever it is cut short, every value is under a key that is there, and it can simply be run again.
 */
@injectable()
export class KeyRotation {
  constructor(
    private readonly keys: Keys,
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly terminal: Terminal,
  ) {}

  async run(): Promise<void> {
    const { source } = this.keys;
    const found = await this.keys.find();
    if (!found) return this.terminal.say('There is no key yet, and nothing is stored. Nothing was changed.');

    const ring = source.add ? await this.database.write(SYSTEM, () => this.keys.add()) : found;
    const { moved, unreadable } = await this.database.write(SYSTEM, (work) => this.reseal(work, ring));
    if (!source.add && moved === 0 && unreadable.length === 0) {
      throw new ClearError(
        `Everything is already under key ${ring.currentId}. To change it, store a new “cipher” in ${source.name} ` +
          'with the old one as “previous”, and run this again.',
      );
    }

    this.terminal.say(`Encrypted ${counted(moved, 'value')} again, under key ${ring.currentId}.`);
    if (source.add) this.terminal.say(`Back up ${source.name} now, apart from the data.`);
    this.terminal.say('Keep the earlier keys for as long as you keep backups that were made with them.');
    if (unreadable.length > 0)
      throw new ClearError(`These could not be read, and were left as they were:\n${unreadable.join('\n')}`);
  }

  /** Leaves versions alone: no value changes, so no open form is stale. */
  private async reseal(work: UnitOfWork, ring: KeyRing): Promise<{ moved: number; unreadable: string[] }> {
    const { interpreters } = await this.catalog.lists();
    const values = (await this.database.reader.find(VaultEntry)).flatMap(sealedValuesOf);
    const unreadable: string[] = [];
    let moved = 0;
    for (const { id, field, sealed } of values.filter((each) => keyIdOf(each.sealed) !== ring.currentId)) {
      const plaintext = ring.open(sealed, placeOf(id, field));
      if (plaintext instanceof KeyProblem) {
        unreadable.push(`  ${LABELS[field]} of ${interpreters.find(id)?.name}: ${plaintext.message}`);
      } else {
        moved += await work.updateWhere(
          VaultEntry,
          { id },
          { [field]: ring.seal(plaintext, placeOf(id, field)) },
        );
      }
    }
    const notes = [`${counted(moved, 'value')} moved to key ${ring.currentId}`];
    if (moved > 0)
      await work.record({ channel: 'security', subject: 'vault', action: 'vault key rotated', notes });
    return { moved, unreadable };
  }
}
