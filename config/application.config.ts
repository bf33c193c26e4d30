import path from 'node:path';
import { AdminModule } from '#admin';
import { CoreModule } from '#core';
import { type ApplicationConfig, MvcModule, packageRoot } from '#mvc';

export const applicationConfig: ApplicationConfig = {
  modules: [MvcModule, CoreModule, AdminModule],
  autoloadDirectory: path.join(packageRoot, 'config/autoload'),
};
