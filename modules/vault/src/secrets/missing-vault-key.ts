import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import { Keys } from '../keys/keys';
import { Vault } from './vault';

/** Says on the overview that the key file is gone. A key server is not asked, since every overview would wait for it. */
@injectable()
export class MissingVaultKey implements SlotFiller {
  constructor(
    private readonly keys: Keys,
    private readonly vault: Vault,
  ) {}

  async fill(): Promise<ViewModel | undefined> {
    const problem = this.keys.source.add && (await this.vault.problem());
    return problem ? view({ problem }, { template: 'vault/missing-key' }) : undefined;
  }
}
