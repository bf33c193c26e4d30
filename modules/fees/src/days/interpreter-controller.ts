import { addDays, Catalog, CourtClock, field, Form, pageOf } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { interpreterAsked, page, periodAsked } from '../pages/page';
import { lineOf } from '../rules/lines';
import { sumOf } from '../rules/money';
import { monthOf, overlaps, within } from '../rules/periods';
import { Statements } from '../statements/statements';
import { Workdays } from './workdays';

/** One interpreter's days in a period. */
@injectable()
export class InterpreterController {
  constructor(
    private readonly workdays: Workdays,
    private readonly statements: Statements,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    const interpreter = interpreterAsked(request, await this.catalog.lists());
    const today = this.clock.today();
    const dayForm = new Form(request.query);
    const { date } = dayForm.read({ date: field.date(today, 'behind') }) ?? {};
    if (date) return redirect(this.router.url('fees.day', { id: interpreter.id, date }));

    const { form, period } = periodAsked(request, today);
    const variables = { interpreter, form, dayForm, period, monthOf, addDays };
    if (!period) return page('interpreter', variables, 422);
    const days = await this.workdays.between(within(period, null, today), interpreter.id);
    const listed = {
      lines: await pageOf(request, days.length, ({ skip, take }) =>
        days.slice(skip, skip + take).map(lineOf),
      ),
      total: sumOf(days, ({ total }) => total),
      statements: (await this.statements.of(interpreter.id)).filter((each) => overlaps(each, period)),
    };
    return page('interpreter', { ...variables, ...listed }, dayForm.errors.size > 0 ? 422 : 200);
  }
}
