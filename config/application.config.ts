import fs from 'node:fs';
import path from 'node:path';
import { AdminModule } from '#admin';
import { CoreModule } from '#core';
import { FeesModule } from '#fees';
import { MigrateModule } from '#migrate';
import { type ApplicationConfig, MvcModule, packageRoot } from '#mvc';
import { NotesModule } from '#notes';
import { ReportsModule } from '#reports';
import { RequestsModule } from '#requests';
import { RotationModule } from '#rotation';
import { SchedulingModule } from '#scheduling';
import { StaffingModule } from '#staffing';
import { VaultModule } from '#vault';

const AUTOLOAD = 'config/autoload';

/** An installed package's own folder is replaced at each upgrade, so its local files belong where it is run. */
const isInstalled = packageRoot.split(path.sep).includes('node_modules');

export const applicationConfig: ApplicationConfig = {
  modules: [
    MvcModule,
    CoreModule,
    SchedulingModule,
    AdminModule,
    RequestsModule,
    StaffingModule,
    ReportsModule,
    FeesModule,
    NotesModule,
    RotationModule,
    VaultModule,
    MigrateModule,
  ],
  autoloadDirectory: path.join(isInstalled && fs.existsSync(AUTOLOAD) ? '.' : packageRoot, AUTOLOAD),
};
