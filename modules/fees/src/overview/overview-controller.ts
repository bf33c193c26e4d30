import { actorOf, addDays, counted, CourtClock, exportTable, pageOf } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { Workdays } from '../days/workdays';
import { page, periodAsked, periodSent } from '../pages/page';
import { inDollars, sumOf } from '../rules/money';
import { monthOf, overlaps } from '../rules/periods';
import { Adjustments } from '../statements/adjustments';
import { StatementWriter } from '../statements/statement-writer';
import { Statements } from '../statements/statements';
import { AMOUNTS, Balances } from './balances';

const QUESTIONS_ON_A_PAGE = 12;

@injectable()
export class OverviewController {
  constructor(
    private readonly balances: Balances,
    private readonly statements: Statements,
    private readonly adjustments: Adjustments,
    private readonly workdays: Workdays,
    private readonly writer: StatementWriter,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    const { form, period } = periodAsked(request, this.clock.today());
    if (!period) return page('overview', { form }, 422);
    const balances = await this.balances.in(period);
    const questions = balances
      .flatMap(({ interpreter, questions }) => questions.map((question) => ({ ...question, interpreter })))
      .sort((a, b) => a.date.localeCompare(b.date));
    const onPage = ({ skip, take }: { skip: number; take: number }): object[] =>
      questions.slice(skip, skip + take);
    return page('overview', {
      form,
      period,
      monthOf,
      addDays,
      balances,
      totals: Object.fromEntries(AMOUNTS.map((name) => [name, sumOf(balances, (each) => each[name])])),
      questions: await pageOf(request, questions.length, onPage, QUESTIONS_ON_A_PAGE),
      adjustments: (await this.adjustments.pending(undefined)).lines,
      unpaidElsewhere: (await this.statements.all()).filter(
        (each) => each.status !== 'paid' && !overlaps(each, period),
      ),
      startDate: (await this.workdays.settings()).startDate,
    });
  }

  async export(request: Request): Promise<Result> {
    const { form, period } = periodAsked(request, this.clock.today());
    if (!period) return page('overview', { form }, 422);
    const rows = (await this.balances.in(period)).map((balance) => [
      balance.interpreter.listName,
      balance.days,
      balance.questions.length,
      ...AMOUNTS.map((name) => inDollars(balance[name])),
    ]);
    const columns = ['interpreter', 'days', 'days_to_settle', ...AMOUNTS];
    return exportTable(`fees-${period.from}-to-${period.to}`, request.params.format, { columns, rows });
  }

  async draftAll(request: Request): Promise<Result> {
    const { form, period } = periodSent(request, this.clock.today());
    if (!period) return page('overview', { form }, 422);
    const wanted = (await this.balances.in(period)).flatMap(({ interpreter, undrafted }) =>
      undrafted.map((gap) => ({ interpreter, period: gap })),
    );
    const made = await this.writer.createAll(actorOf(request), wanted);
    if (made > 0) request.flash('success', `${counted(made, 'statement is', 'statements are')} drafted.`);
    else request.flash('info', 'Every day in this period is already on a statement.');
    return redirect(this.router.url('fees.overview', { ...period }));
  }
}
