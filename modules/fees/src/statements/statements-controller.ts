import {
  actorOf,
  Catalog,
  type Cell,
  compareNames,
  CourtClock,
  exportTable,
  field,
  Form,
  type ListedInterpreter,
  openForm,
  pageOf,
} from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { interpreterOptions, page, periodSent } from '../pages/page';
import { type Cents, inDollars } from '../rules/money';
import { STATUSES } from './entities';
import { Sheets } from './sheets';
import { StatementWriter } from './statement-writer';
import { type StatementHead, Statements } from './statements';

type Listed = StatementHead & { readonly interpreter: ListedInterpreter };

const COLUMNS = ['statement', 'interpreter', 'from', 'to', 'status', 'total', 'paid_on', 'reference'];

@injectable()
export class StatementsController {
  constructor(
    private readonly statements: Statements,
    private readonly sheets: Sheets,
    private readonly writer: StatementWriter,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async list(request: Request): Promise<Result> {
    const matching = await this.matching(request);
    const statements = await pageOf(request, matching.length, async ({ skip, take }) => {
      const items: (Listed & { total: Cents })[] = [];
      for (const each of matching.slice(skip, skip + take))
        items.push({ ...each, total: await this.sheets.totalOf(each) });
      return items;
    });
    return page('statements', {
      statements,
      form: new Form(request.query),
      statuses: STATUSES.map((value) => ({ value, label: value })),
      interpreters: interpreterOptions(await this.catalog.lists()),
    });
  }

  async export(request: Request): Promise<Result> {
    const rows = this.rowsOf(await this.matching(request));
    return exportTable('fee-statements', request.params.format, { columns: COLUMNS, rows });
  }

  blank(request: Request): Promise<Result> {
    return this.formPage(openForm(request, { interpreter: request.input('interpreter') }), 200);
  }

  async create(request: Request): Promise<Result> {
    const { interpreters } = await this.catalog.lists();
    const { form: dates, period } = periodSent(request, this.clock.today());
    const form = new Form(request.body);
    const input = form.read({
      interpreter: field.required(field.record(interpreters.all), 'Choose the interpreter'),
    });
    form.refuse(Object.fromEntries(dates.errors));
    if (!input || !period) return this.formPage(form, 422);
    try {
      const id = await this.writer.create(actorOf(request), { ...input, period });
      request.flash('success', 'The statement is drafted. Check it, and then approve it.');
      return redirect(this.router.url('fees.statement', { id }));
    } catch (error) {
      return this.formPage(form, form.absorb(error));
    }
  }

  /** The latest period first. */
  private async matching(request: Request): Promise<Listed[]> {
    const { interpreters } = await this.catalog.lists();
    const fits = (name: string, value: string | number): boolean =>
      ['', String(value)].includes(request.input(name));
    return (await this.statements.all())
      .filter(({ status, interpreterId }) => fits('status', status) && fits('interpreter', interpreterId))
      .map((statement) => ({ ...statement, interpreter: interpreters.get(statement.interpreterId) }))
      .sort(
        (a, b) =>
          b.lastDate.localeCompare(a.lastDate) ||
          compareNames(a.interpreter.listName, b.interpreter.listName),
      );
  }

  private async *rowsOf(statements: readonly Listed[]): AsyncGenerator<Cell[]> {
    for (const statement of statements) {
      const { id, interpreter, firstDate, lastDate, status, paidOn, paymentReference } = statement;
      const total = inDollars(await this.sheets.totalOf(statement));
      yield [id, interpreter.listName, firstDate, lastDate, status, total, paidOn, paymentReference];
    }
  }

  private async formPage(form: Form, status: number): Promise<Result> {
    return page(
      'new-statement',
      { form, interpreters: interpreterOptions(await this.catalog.lists()) },
      status,
    );
  }
}
