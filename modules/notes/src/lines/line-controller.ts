import { actorOf, Catalog, counted, CourtClock, field, Form, openForm, parseDateList } from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { type Line, Lines } from './lines';

const MAX_LINE_LENGTH = 500;

@injectable()
export class LineController {
  constructor(
    private readonly lines: Lines,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  form(request: Request): Result {
    return view({ form: openForm(request) });
  }

  async add(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const line = await this.read(form);
    if (!line) return view({ form }, { status: 422 });
    try {
      const atTop = form.value('position') === 'prepend';
      const { created, updated } = await this.lines.add(actorOf(request), line, atTop);
      const changed = [...created, ...updated];
      const post = { dates: changed.join('; '), text: line.text };
      const undo = { label: 'Undo', url: this.router.url('notes.remove-line'), post };
      const outcome = summary(created.length, updated.length, line.dates.length - changed.length);
      request.flash('success', outcome, changed.length > 0 ? undo : undefined);
      return redirect(this.router.url('notes.show', { date: line.dates[0] }));
    } catch (error) {
      return view({ form }, { status: form.absorb(error) });
    }
  }

  async remove(request: Request): Promise<Result> {
    const line = await this.read(new Form(request.body));
    if (!line) throw new HttpError(400);
    const removed = await this.lines.remove(actorOf(request), line);
    request.flash('success', `The line is taken out of ${counted(removed, 'note')}.`);
    return redirect(this.router.url('notes.show', { date: line.dates[0] }));
  }

  private async read(form: Form): Promise<Line | undefined> {
    const { calendar } = await this.catalog.lists();
    const dates = field.parsed((typed) =>
      parseDateList(typed, this.clock.today(), (date) => calendar.isClosed(date)),
    );
    const noDates = 'Enter the days whose notes get the line';
    return form.read(
      {
        text: field.required(field.text(MAX_LINE_LENGTH), 'Enter the line to add'),
        dates: field.required(dates, noDates),
      },
      (input) => ({ dates: input.dates?.length === 0 && noDates }),
    );
  }
}

function summary(created: number, updated: number, passedOver: number): string {
  const already = passedOver > 0 ? ` ${counted(passedOver, 'day')} had the line already.` : '';
  return `${counted(created, 'note')} created, ${updated} updated.${already}`;
}
