import {
  addDays,
  CourtClock,
  dateOr404,
  exportTable,
  field,
  Form,
  formatDate,
  History,
  type IsoDate,
} from '#core';
import { HttpError, injectable, type Request, type Result, view } from '#mvc';
import { labelOf, rhythmOf } from '../duties/describe-duty';
import { Duties } from '../duties/duties';
import { lastDayOf, turnOn } from '../duties/turns';
import { isOpen } from '../line-ups/line-ups';
import { DutiesPanel } from './duties-panel';
import { gridOf, tableOf, WEEKS_SHOWN } from './grid';

const ENTRIES_SHOWN = 30;

@injectable()
export class OverviewController {
  constructor(
    private readonly duties: Duties,
    private readonly dutiesPanel: DutiesPanel,
    private readonly history: History,
    private readonly clock: CourtClock,
  ) {}

  async list(request: Request): Promise<Result> {
    const { form, date, status } = this.dateAskedFor(request);
    const all = await this.duties.all();
    const [earlier, later] = [-7, 7].map((days) => addDays(date, days * WEEKS_SHOWN));
    return view({ form, date, earlier, later, all, grid: gridOf(all, date), rhythmOf }, { status });
  }

  async export(request: Request): Promise<Result> {
    const { date, status } = this.dateAskedFor(request);
    if (status !== 200) throw new HttpError(400);
    return exportTable('duties', request.params.format, tableOf(gridOf(await this.duties.all(), date)));
  }

  async show(request: Request): Promise<Result> {
    const duty = await this.duties.get(request.id());
    const { form, date, status } = this.dateAskedFor(request);
    const today = this.clock.today();
    const current = duty.lineUps.findLast(({ startDate }) => startDate <= today);
    const variables = {
      duty,
      form,
      date,
      turn: turnOn(duty, date),
      grid: gridOf([duty], date),
      lineUps: duty.lineUps
        .filter((lineUp) => lineUp === current || lineUp.startDate > today)
        .map((lineUp) => ({ ...lineUp, isCurrent: lineUp === current, isOpen: isOpen(lineUp, today) })),
      substitutions: duty.substitutions.filter((each) => lastDayOf(each) >= today),
      history: (await this.history.of('duty', duty.id)).slice(0, ENTRIES_SHOWN),
    };
    return view({ ...variables, labelOf, rhythmOf }, { status });
  }

  panel(request: Request): Promise<Result> {
    return this.dutiesPanel.render(dateOr404(request.params.date));
  }

  private dateAskedFor(request: Request): { form: Form; date: IsoDate; status: number } {
    const [form, today] = [new Form(request.query), this.clock.today()];
    const input = form.read({ date: field.date(today) });
    if (!input) return { form, date: today, status: 422 };
    return {
      form: new Form({ date: formatDate(input.date, 'typed') }),
      date: input.date ?? today,
      status: 200,
    };
  }
}
