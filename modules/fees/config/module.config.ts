import path from 'node:path';
import { CourtClock, demoSeeders, entities, legacySteps, migrations, settingsPage } from '#core';
import { combine, navigation, slots, templatePaths } from '#mvc';
import { addedColumns, addedReports } from '#reports';
import { DayRecord, ExpenseRecord } from '../src/days/entities';
import { FeesSeeder } from '../src/demo/fees-seeder';
import { FeeTables1797811201300 } from '../src/migrations/1797811201300-fee-tables';
import { InterpreterPanel } from '../src/overview/interpreter-panel';
import { FeeRate, MileageRate } from '../src/rates/entities';
import { AoCosts } from '../src/reports/ao-costs';
import { FeeReports } from '../src/reports/fee-reports';
import { feeSettingsForm } from '../src/settings/fee-settings';
import { StartOnMovingIn } from '../src/settings/start-on-moving-in';
import { Statement, StatementLine } from '../src/statements/entities';
import { routes } from './routes';

export const config = combine(
  {
    settings: {
      acl: { allow: { 'fees:view': ['manager'], 'fees:edit': ['manager'], 'fees:approve': ['manager'] } },
    },
    routes,
    contributions: [
      entities.add(FeeRate, MileageRate, DayRecord, ExpenseRecord, Statement, StatementLine),
      migrations.add(FeeTables1797811201300),
      templatePaths.add(path.join(__dirname, '../view')),
      navigation.add({ label: 'Fees', route: 'fees.overview', group: 'Office', order: 76 }),
      slots.add({ slot: 'interpreter.aside', filler: InterpreterPanel }),
      addedColumns.add({ slug: 'ao', columns: AoCosts, permission: 'fees:view' }),
      addedReports.add({ source: FeeReports, permission: 'fees:view' }),
      demoSeeders.add(FeesSeeder),
      legacySteps.add(StartOnMovingIn),
    ],
  },
  settingsPage(
    { route: 'fees.settings', path: '/admin/configuration/fees', label: 'Fees', order: 95 },
    (get) => feeSettingsForm(get(CourtClock)),
  ),
);
