import path from 'node:path';
import { AdminModule } from '#admin';
import { CoreModule } from '#core';
import { type ApplicationConfig, MvcModule, packageRoot } from '#mvc';
import { NotesModule } from '#notes';
import { ReportsModule } from '#reports';
import { RequestsModule } from '#requests';
import { RotationModule } from '#rotation';
import { VaultModule } from '#vault';

export const applicationConfig: ApplicationConfig = {
  modules: [
    MvcModule,
    CoreModule,
    AdminModule,
    RequestsModule,
    ReportsModule,
    NotesModule,
    RotationModule,
    VaultModule,
  ],
  autoloadDirectory: path.join(packageRoot, 'config/autoload'),
};
