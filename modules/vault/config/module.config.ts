import path from 'node:path';
import {
  dataDirectorySetting,
  entities,
  KeyFile,
  KeySource,
  legacyPart,
  migrations,
  restoredEvent,
} from '#core';
import {
  command,
  Configuration,
  factory,
  listener,
  type ModuleConfig,
  routesTo,
  slots,
  templatePaths,
} from '#mvc';
import { HashiCorpVault } from '../src/keys/hashicorp-vault';
import { KeyRotation } from '../src/keys/key-rotation';
import { vaultSettings } from '../src/keys/vault-settings';
import { OLD_SECRETS, VaultStep } from '../src/legacy/vault-step';
import { VaultTables1797811200900 } from '../src/migrations/1797811200900-vault-tables';
import { RevealController } from '../src/reveal/reveal-controller';
import { MissingVaultKey } from '../src/secrets/missing-vault-key';
import { Vault } from '../src/secrets/vault';
import { VaultController } from '../src/secrets/vault-controller';
import { VaultEntry } from '../src/secrets/vault-entry';
import { VaultPanel } from '../src/secrets/vault-panel';

const base = '/admin/interpreters/:id/vault';

export const config: ModuleConfig = {
  sections: [vaultSettings],
  settings: {
    vault: {},
    acl: { allow: { 'vault:view': ['staff'], 'vault:edit': ['manager'], 'vault:reveal': ['manager'] } },
  },
  environment: { VAULT_KEY_FILE: 'vault.keyFile' },
  routes: [
    ...routesTo(VaultController, {
      'vault.edit': { path: base, get: 'form', post: 'save', permission: 'vault:edit' },
    }),
    ...routesTo(RevealController, {
      'vault.reveal': { path: `${base}/reveal`, get: 'form', post: 'reveal', permission: 'vault:reveal' },
    }),
  ],
  services: [
    factory(KeySource, (get) => {
      const { keyFile, hashicorp } = get(Configuration).get(vaultSettings);
      if (hashicorp) return new HashiCorpVault(hashicorp);
      return new KeyFile(
        keyFile ?? path.join(get(Configuration).get(dataDirectorySetting), 'keys/vault.key'),
        { opens: 'interpreters’ taxpayer numbers and birth dates', mustBePrivate: true },
      );
    }),
  ],
  listeners: [listener(restoredEvent, Vault, 'afterRestore')],
  commands: [
    command('vault:rotate-key', KeyRotation, 'run', {
      description: 'Encrypt all taxpayer numbers and birth dates again, under a new key',
      needsExistingData: true,
    }),
  ],
  contributions: [
    entities.add(VaultEntry),
    migrations.add(VaultTables1797811200900),
    ...legacyPart({ module: 'vault', step: VaultStep, holds: [OLD_SECRETS] }),
    templatePaths.add(path.join(__dirname, '../view')),
    slots.add(
      { slot: 'interpreter.aside', filler: VaultPanel },
      { slot: 'home.urgent', filler: MissingVaultKey },
    ),
  ],
};
