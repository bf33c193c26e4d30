import type { BootstrapEvent, Module, ModuleConfig } from '#mvc';
import { config } from './config/module.config';
import { Acl } from './src/access/acl';
import { refuseUnfinishedRestore } from './src/backup/unfinished-restore';
import { Database } from './src/database/database';
import { insistOnOffice } from './src/database/existing-office';
import { Background } from './src/jobs/background';
import { InitialData } from './src/reference/initial-data';
import { Signer } from './src/sessions/signer';
import { Office } from './src/settings/office';

export class CoreModule implements Module {
  readonly name = 'core';
  readonly requires = ['mvc'];

  getConfig(): ModuleConfig {
    return config;
  }

  async onBootstrap({ get, onShutdown, needsExistingData }: BootstrapEvent): Promise<void> {
    // Building the ACL checks its rules, so that a wrong one stops the start and not the first request.
    get(Acl);

    const database = get(Database);
    refuseUnfinishedRestore(database.options);
    if (needsExistingData) await insistOnOffice(database.options);
    await database.open();
    onShutdown(() => database.close());

    await get(Signer).load();
    await get(InitialData).loadIfNew();
    await get(Office).refresh();
    onShutdown(() => get(Background).stop());
  }
}
