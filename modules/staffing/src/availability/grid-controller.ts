import { AvailabilityInquiry } from '#admin';
import {
  addDays,
  Catalog,
  CourtClock,
  exportTable,
  field,
  Form,
  formatDate,
  mondayOf,
  optionsOf,
  worksIn,
} from '#core';
import { HttpError, injectable, type Request, type Result, view } from '#mvc';
import { briefly } from '#scheduling';
import { ANSWERS } from './answers';
import { Bookings } from './bookings';
import { type GridFilter, Grids, SELECTIONS, tableOf } from './grid';
import { nextMonday } from './weeks';

@injectable()
export class GridController {
  constructor(
    private readonly grids: Grids,
    private readonly bookings: Bookings,
    private readonly inquiry: AvailabilityInquiry,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  async show(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const filter = await this.filterIn(form);
    const { languages, interpreters } = await this.catalog.lists();
    const spoken = languages.all.filter(({ id }) => interpreters.all.some((each) => worksIn(each, id)));
    const choices = { form, languages: optionsOf(spoken), selections: SELECTIONS };
    const template = 'availability/grid';
    if (!filter) return view(choices, { template, status: 422 });

    const { monday } = filter;
    form.values = { ...form.values, week: formatDate(monday, 'typed') };
    const [earlier, later] = [addDays(monday, -7), addDays(monday, 7)];
    const isNextWeek = monday === nextMonday(this.clock.today());
    const variables = {
      grid: await this.grids.of(filter),
      conflicts: await this.bookings.conflicts(),
      asked: isNextWeek ? (await this.inquiry.sentSince(earlier))[0] : undefined,
    };
    return view(
      { ...choices, ...variables, monday, earlier, later, isNextWeek, answers: ANSWERS, briefly },
      { template },
    );
  }

  async export(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const filter = await this.filterIn(form);
    if (!filter) throw new HttpError(422, `${[...form.errors.values()].join('. ')}.`);
    const table = tableOf(await this.grids.of(filter));
    return exportTable(`availability-${filter.monday}`, request.params.format, table);
  }

  private async filterIn(form: Form): Promise<GridFilter | undefined> {
    const today = this.clock.today();
    const input = form.read({
      week: field.date(today),
      language: field.record((await this.catalog.lists()).languages.all),
      show: field.oneOf(Object.keys(SELECTIONS) as (keyof typeof SELECTIONS)[]),
    });
    return input && { ...input, monday: input.week ? mondayOf(input.week) : nextMonday(today) };
  }
}
