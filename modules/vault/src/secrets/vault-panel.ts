import { Acl } from '#core';
import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';
import { Vault } from './vault';

/** Says what is on file. It needs no key, so the interpreter's page never waits for one or fails without. */
@injectable()
export class VaultPanel implements SlotFiller {
  constructor(
    private readonly vault: Vault,
    private readonly acl: Acl,
  ) {}

  async fill(request: Request, id: number): Promise<ViewModel | undefined> {
    if (!this.acl.allows(request.identity, 'vault:view')) return undefined;
    return view(await this.vault.holdingsOf(id), { template: 'vault/panel' });
  }
}
