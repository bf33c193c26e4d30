import { addDays, Catalog, CourtClock, Form, type IsoDate, mondayOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { briefly } from '#scheduling';
import { type Visit, Visits } from '../personal-page/visits';
import { ANSWERS } from './answers';
import {
  checkPeriod,
  entriesFor,
  isOpenToAnswer,
  periodFields,
  readWeek,
  weekAskedFor,
  weekForm,
} from './availability-forms';
import { AvailabilityWriter, type Entry } from './availability-writer';
import { Bookings } from './bookings';
import { type Week, Weeks } from './weeks';

/** An interpreter marks their own days, a week at a time or as one long absence. */
@injectable()
export class OwnDaysController {
  constructor(
    private readonly visits: Visits,
    private readonly weeks: Weeks,
    private readonly bookings: Bookings,
    private readonly writer: AvailabilityWriter,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async week(request: Request): Promise<Result> {
    const visit = await this.visits.open(request);
    const week = await this.openDaysOf(visit, request);
    return this.weekPage(visit, week, weekForm(week), 200);
  }

  async saveWeek(request: Request): Promise<Result> {
    const visit = await this.visits.open(request);
    const [week, form] = [await this.openDaysOf(visit, request), new Form(request.body)];
    const entries = readWeek(form, week.days);
    return entries ? this.save(request, visit, entries, week.monday) : this.weekPage(visit, week, form, 422);
  }

  async absence(request: Request): Promise<Result> {
    return this.absencePage(await this.visits.open(request), new Form(), 200);
  }

  async saveAbsence(request: Request): Promise<Result> {
    const visit = await this.visits.open(request);
    const [form, today] = [new Form(request.body), this.clock.today()];
    const outOfReach = (date?: IsoDate | null): string | false =>
      Boolean(date && !isOpenToAnswer(date, today)) && 'Enter a day from today to a year from now';
    const period = form.read(periodFields(today), (input) => ({
      from: outOfReach(input.from),
      to: checkPeriod(input).to || outOfReach(input.to),
    }));
    if (!period) return this.absencePage(visit, form, 422);
    const entries = entriesFor(period, 'away', (await this.catalog.lists()).calendar);
    return this.save(request, visit, entries, mondayOf(period.from));
  }

  private async openDaysOf({ interpreter }: Visit, request: Request): Promise<Week> {
    const today = this.clock.today();
    const { monday, days } = await this.weeks.of(interpreter.id, weekAskedFor(request, today));
    return { monday, days: days.filter(({ date }) => isOpenToAnswer(date, today)) };
  }

  private async save(request: Request, visit: Visit, entries: Entry[], week: IsoDate): Promise<Result> {
    await this.writer.save(visit.actor, visit.interpreter, entries);
    if (entries.length > 0) request.flash('success', 'Thank you. The office has your answer.');
    else request.flash('info', 'Nothing was changed.');
    return redirect(this.router.url('own-days.week', { token: visit.token, week }));
  }

  private async weekPage(visit: Visit, week: Week, form: Form, status: number): Promise<Result> {
    const today = this.clock.today();
    const [earlier, later] = [addDays(week.monday, -7), addDays(week.monday, 7)];
    const variables = {
      visit,
      week,
      form,
      earlier: earlier >= mondayOf(today) && earlier,
      later: isOpenToAnswer(later, today) && later,
      conflicts: await this.bookings.conflictsOf(visit.interpreter.id),
    };
    return view({ ...variables, answers: ANSWERS, briefly }, { template: 'availability/own-week', status });
  }

  private absencePage(visit: Visit, form: Form, status: number): Result {
    return view({ visit, form }, { template: 'availability/own-absence', status });
  }
}
