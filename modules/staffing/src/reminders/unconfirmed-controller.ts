import { CourtClock, exportTable, field, Form, formatTime } from '#core';
import { HttpError, injectable, type Request, type Result, view } from '#mvc';
import { NextDayBookings, type Span } from './next-day-bookings';

@injectable()
export class UnconfirmedController {
  constructor(
    private readonly nextDay: NextDayBookings,
    private readonly clock: CourtClock,
  ) {}

  async list(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const span = await this.spanIn(form);
    return view(
      { form, span, bookings: await this.nextDay.unconfirmedIn(span) },
      { status: form.errors.size > 0 ? 422 : 200 },
    );
  }

  async export(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const span = await this.spanIn(form);
    if (form.errors.size > 0) throw new HttpError(422, form.errors.get('date'));
    return exportTable(`unconfirmed-${span.last}`, request.params.format, {
      columns: [
        'date',
        'time',
        'type',
        'language',
        'judge',
        'place',
        'interpreter',
        'status',
        'phones',
        'email',
      ],
      rows: (await this.nextDay.unconfirmedIn(span)).map(({ event, interpreter, status, phones, email }) => [
        event.date,
        formatTime(event.time),
        event.type.name,
        event.language.name,
        event.judge.shortName,
        event.place?.fullName ?? '',
        interpreter.listName,
        status,
        phones.join('; '),
        email,
      ]),
    });
  }

  private async spanIn(form: Form): Promise<Span> {
    const today = this.clock.today();
    const date = form.read({ date: field.date(today) })?.date;
    return date ? { first: date, last: date } : this.nextDay.after(today);
  }
}
