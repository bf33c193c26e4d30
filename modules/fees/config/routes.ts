import { routesTo } from '#mvc';
import { DayController } from '../src/days/day-controller';
import { InterpreterController } from '../src/days/interpreter-controller';
import { OverviewController } from '../src/overview/overview-controller';
import { RatesController } from '../src/rates/rates-controller';
import { StatementController } from '../src/statements/statement-controller';
import { StatementsController } from '../src/statements/statements-controller';

const allowing =
  (permission: string) =>
  (path: string): { path: string; permission: string } => ({ path: `/admin/fees${path}`, permission });
const toView = allowing('fees:view');
const toEdit = allowing('fees:edit');
const toApprove = allowing('fees:approve');

const day = '/interpreters/:id/:date';

export const routes = [
  ...routesTo(OverviewController, {
    'fees.overview': { ...toView(''), get: 'show' },
    'fees.export': { ...toView('/owed.:format'), get: 'export' },
    'fees.draft-all': { ...toEdit('/statements/add-all'), post: 'draftAll' },
  }),
  ...routesTo(InterpreterController, { 'fees.interpreter': { ...toView('/interpreters/:id'), get: 'show' } }),
  ...routesTo(DayController, { 'fees.day': { ...toView(day), get: 'show' } }),
  ...routesTo(DayController, {
    'fees.day': { ...toEdit(day), post: 'correct' },
    'fees.add-expense': { ...toEdit(`${day}/expenses`), get: 'expenseForm', post: 'addExpense' },
    'fees.remove-expense': { ...toEdit(`${day}/expenses/:expense/remove`), post: 'removeExpense' },
  }),
  ...routesTo(StatementsController, {
    'fees.statements': { ...toView('/statements'), get: 'list' },
    'fees.export-statements': { ...toView('/statements.:format'), get: 'export' },
    'fees.add-statement': { ...toEdit('/statements/add'), get: 'blank', post: 'create' },
  }),
  ...routesTo(StatementController, {
    'fees.statement': { ...toView('/statements/:id'), get: 'show' },
    'fees.delete-statement': { ...toEdit('/statements/:id/delete'), post: 'delete' },
    'fees.approve': { ...toApprove('/statements/:id/approve'), post: 'approve' },
    'fees.pay': { ...toApprove('/statements/:id/pay'), post: 'pay' },
    'fees.unpay': { ...toApprove('/statements/:id/unpay'), post: 'unpay' },
  }),
  ...routesTo(RatesController, {
    'fees.rates': { ...toView('/rates'), get: 'list' },
    'fees.add-rate': { ...toEdit('/rates/:kind/add'), get: 'form', post: 'save' },
    'fees.edit-rate': { ...toEdit('/rates/:kind/:id'), get: 'form', post: 'save' },
    'fees.remove-rate': { ...toEdit('/rates/:kind/:id/remove'), post: 'remove' },
  }),
];
