import {
  actorOf,
  addDays,
  Catalog,
  counted,
  CourtClock,
  field,
  Form,
  formatDate,
  History,
  type IsoDate,
  type ListedInterpreter,
  mondayOf,
  openForm,
} from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { briefly } from '#scheduling';
import { ANSWER_NAMES, ANSWERS } from './answers';
import {
  checkPeriod,
  entriesFor,
  periodFields,
  readWeek,
  weekAskedFor,
  weekForm,
} from './availability-forms';
import { AvailabilityWriter, type Entry } from './availability-writer';
import { type Week, Weeks } from './weeks';

const ENTRIES_SHOWN = 10;

/** The office enters an answer that came by phone, or leave. */
@injectable()
export class EntryController {
  constructor(
    private readonly weeks: Weeks,
    private readonly writer: AvailabilityWriter,
    private readonly history: History,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async week(request: Request): Promise<Result> {
    const { interpreter, week } = await this.subjectOf(request);
    return this.weekPage(request, interpreter, week, openForm(request, weekForm(week).values), 200);
  }

  async saveWeek(request: Request): Promise<Result> {
    const { interpreter, week } = await this.subjectOf(request);
    const form = new Form(request.body);
    const entries = readWeek(form, week.days);
    if (!entries) return this.weekPage(request, interpreter, week, form, 422);
    return this.save(request, interpreter, entries, week.monday);
  }

  period(request: Request): Promise<Result> {
    return this.periodPage(
      openForm(request, { interpreter: request.input('interpreter'), answer: 'away' }),
      200,
    );
  }

  async savePeriod(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const { interpreters, calendar } = await this.catalog.lists();
    const fields = {
      interpreter: field.required(field.record(interpreters.all), 'Choose an interpreter'),
      ...periodFields(this.clock.today()),
      answer: field.required(field.oneOf(ANSWER_NAMES), 'Choose how to mark these days'),
      note: field.text(100),
    };
    const input = form.read(fields, checkPeriod);
    if (!input) return this.periodPage(form, 422);
    const entries = entriesFor(input, input.answer, calendar, input.note);
    return this.save(request, input.interpreter, entries, mondayOf(input.from));
  }

  private async subjectOf(request: Request): Promise<{ interpreter: ListedInterpreter; week: Week }> {
    const interpreter = (await this.catalog.lists()).interpreters.find(request.id());
    if (!interpreter) throw new HttpError(404, 'There is no such interpreter.');
    return {
      interpreter,
      week: await this.weeks.of(interpreter.id, weekAskedFor(request, this.clock.today())),
    };
  }

  private async save(
    request: Request,
    interpreter: ListedInterpreter,
    entries: Entry[],
    week: IsoDate,
  ): Promise<Result> {
    const conflicts = await this.writer.save(actorOf(request), interpreter, entries);
    if (entries.length === 0) request.flash('info', 'Nothing was changed.');
    else request.flash('success', `Saved for ${interpreter.name}: ${counted(entries.length, 'day')}.`);
    if (conflicts[0]) {
      const first = formatDate(conflicts[0].event.date);
      const events = counted(conflicts.length, 'event');
      request.flash(
        'warning',
        `${interpreter.name} is still assigned to ${events} in that time, from ${first}.`,
      );
    }
    return redirect(request.input('back'), this.router.url('availability-grid', { week }));
  }

  private async weekPage(
    request: Request,
    interpreter: ListedInterpreter,
    week: Week,
    form: Form,
    status: number,
  ): Promise<Result> {
    const history = (await this.history.of('availability', interpreter.id)).slice(0, ENTRIES_SHOWN);
    const [earlier, later] = [-7, 7].map((days) => addDays(week.monday, days));
    const variables = { interpreter, week, form, history, earlier, later, back: request.input('back') };
    return view({ ...variables, answers: ANSWERS, briefly }, { template: 'availability/week', status });
  }

  private async periodPage(form: Form, status: number): Promise<Result> {
    const interpreters = (await this.catalog.lists()).interpreters.offered(Number(form.value('interpreter')));
    return view({ form, interpreters, answers: ANSWERS }, { template: 'availability/period', status });
  }
}
