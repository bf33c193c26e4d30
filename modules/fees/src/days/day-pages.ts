import { Catalog, dateOr404, Form, History, rebase, valuesForEditing } from '#core';
import { injectable, redirect, type Request, type Result, Router, type Values } from '#mvc';
import { interpreterAsked, page } from '../pages/page';
import { basisOf, decidingHours } from '../rules/bookings';
import { lineOf } from '../rules/lines';
import { monthOf } from '../rules/periods';
import { describeExpense } from '../rules/wording';
import { EXPENSE_KINDS } from '../rules/workday';
import { Statements } from '../statements/statements';
import { valuesOfCorrection } from './day-fields';
import { type DayKey, DayRecords } from './day-records';
import { DayWriter, FIRST_VERSION, WORKDAY } from './day-writer';
import { Workdays } from './workdays';

interface Forms {
  readonly form?: Form;
  readonly expenseForm?: Form;
  readonly conflict?: object;
}

/** A day's page, which has the form for its hours and the one for an expense. */
@injectable()
export class DayPages {
  constructor(
    private readonly workdays: Workdays,
    private readonly records: DayRecords,
    private readonly writer: DayWriter,
    private readonly statements: Statements,
    private readonly catalog: Catalog,
    private readonly history: History,
    private readonly router: Router,
  ) {}

  async keyIn(request: Request): Promise<DayKey> {
    const date = dateOr404(request.params.date);
    return { interpreterId: interpreterAsked(request, await this.catalog.lists()).id, date };
  }

  async editable(key: DayKey): Promise<Values> {
    const record = await this.records.find(key);
    return valuesForEditing(valuesOfCorrection(record), record?.version ?? FIRST_VERSION);
  }

  async show(key: DayKey, forms: Forms, status = 200): Promise<Result> {
    const [day, record] = [await this.workdays.on(key), await this.records.find(key)];
    const variables = {
      interpreter: (await this.catalog.lists()).interpreters.get(key.interpreterId),
      date: key.date,
      month: monthOf(key.date),
      day,
      record,
      line: day && lineOf(day),
      basis: basisOf(day?.bookings ?? []),
      hasHours: decidingHours(day?.bookings ?? []).length > 0,
      whyClosed: await this.writer.whyClosed(key),
      statement: await this.statements.covering(key),
      history: record ? await this.history.of(WORKDAY, record.id) : [],
      form: new Form(await this.editable(key)),
      expenseForm: new Form(),
      kinds: EXPENSE_KINDS.map((value) => ({ value, label: value })),
      describeExpense,
    };
    return page('day', { ...variables, ...forms }, status);
  }

  async showConflict(key: DayKey, form: Form): Promise<Result> {
    const record = await this.records.find(key);
    const entries = record ? await this.history.since(WORKDAY, record.id, form.version) : [];
    const contested = rebase(form, await this.editable(key));
    return this.show(key, { form, conflict: { entries, contested } }, 409);
  }

  urlOf({ interpreterId: id, date }: DayKey, route = 'fees.day'): string {
    return this.router.url(route, { id, date });
  }

  backTo(key: DayKey): Result {
    return redirect(this.urlOf(key));
  }
}
