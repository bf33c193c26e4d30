import path from 'node:path';
import { demoSeeders, entities, legacyPart, migrations } from '#core';
import { combine, templatePaths, viewHelpers } from '#mvc';
import { defendantLinks } from '#scheduling';
import { RequestsSeeder } from '../src/demo/requests-seeder';
import { RequestsStep } from '../src/legacy/requests-step';
import { RequestTables1797811200600 } from '../src/migrations/1797811200600-request-tables';
import { ReassignedRequests1798156800600 } from '../src/migrations/1798156800600-reassigned-requests';
import * as tables from '../src/records/entities';
import { RequestHelpers } from '../src/records/request-helpers';
import { office } from './office';
import { submitters } from './submitters';

export const config = combine(
  {
    contributions: [
      entities.add(...Object.values(tables)),
      migrations.add(RequestTables1797811200600, ReassignedRequests1798156800600),
      ...legacyPart({ module: 'requests', step: RequestsStep, holds: ['requests'] }),
      defendantLinks.add({
        table: 'request_defendants',
        ownerTable: 'requests',
        ownerColumn: 'request_id',
        subject: 'request',
      }),
      templatePaths.add(path.join(__dirname, '../view')),
      viewHelpers.add(RequestHelpers),
      demoSeeders.add(RequestsSeeder),
    ],
  },
  submitters,
  office,
);
