import path from 'node:path';
import {
  Accounts,
  Catalog,
  CourtClock,
  demoSeeders,
  entities,
  History,
  legacySteps,
  migrations,
  settingsPage,
} from '#core';
import { combine, factoryWith, navigation, Router, slots, templatePaths } from '#mvc';
import { addedColumns, addedReports } from '#reports';
import { DayController } from '../src/days/day-controller';
import { DayPages } from '../src/days/day-pages';
import { DayWriter } from '../src/days/day-writer';
import { DayRecord, ExpenseRecord } from '../src/days/entities';
import { InterpreterController } from '../src/days/interpreter-controller';
import { Workdays } from '../src/days/workdays';
import { FeesSeeder } from '../src/demo/fees-seeder';
import { FeeTables1797811201300 } from '../src/migrations/1797811201300-fee-tables';
import { Balances } from '../src/overview/balances';
import { InterpreterPanel } from '../src/overview/interpreter-panel';
import { OverviewController } from '../src/overview/overview-controller';
import { FeeRate, MileageRate } from '../src/rates/entities';
import { RateWriter } from '../src/rates/rate-writer';
import { Rates } from '../src/rates/rates';
import { RatesController } from '../src/rates/rates-controller';
import { AoCosts } from '../src/reports/ao-costs';
import { FeeReports } from '../src/reports/fee-reports';
import { feeSettingsForm } from '../src/settings/fee-settings';
import { StartOnMovingIn } from '../src/settings/start-on-moving-in';
import { Adjustments } from '../src/statements/adjustments';
import { Statement, StatementLine } from '../src/statements/entities';
import { Sheets } from '../src/statements/sheets';
import { StatementController } from '../src/statements/statement-controller';
import { StatementWriter } from '../src/statements/statement-writer';
import { Statements } from '../src/statements/statements';
import { StatementsController } from '../src/statements/statements-controller';
import { routes } from './routes';

export const config = combine(
  {
    settings: {
      acl: { allow: { 'fees:view': ['manager'], 'fees:edit': ['manager'], 'fees:approve': ['manager'] } },
    },
    routes,
    services: [
      factoryWith(
        OverviewController,
        Balances,
        Statements,
        Adjustments,
        Workdays,
        StatementWriter,
        CourtClock,
        Router,
      ),
      factoryWith(InterpreterController, Workdays, Statements, Catalog, CourtClock, Router),
      factoryWith(DayController, DayPages, DayWriter),
      factoryWith(StatementsController, Statements, Sheets, StatementWriter, Catalog, CourtClock, Router),
      factoryWith(
        StatementController,
        Statements,
        Sheets,
        Adjustments,
        StatementWriter,
        History,
        Accounts,
        CourtClock,
        Router,
      ),
      factoryWith(RatesController, Rates, RateWriter, Catalog, History, CourtClock, Router),
    ],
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
