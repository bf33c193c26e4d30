import { type CourtClock, exportTable, field, Form, formatTime } from '#core';
import { HttpError, type Request, type Result, view } from '#mvc';
import type { Eve, Span } from './eve';

export class UnconfirmedController {
  constructor(
    private readonly eve: Eve,
    private readonly clock: CourtClock,
  ) {}

  async list(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const span = await this.spanIn(form);
    return view(
      { form, span, bookings: await this.eve.unconfirmedIn(span) },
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
      rows: (await this.eve.unconfirmedIn(span)).map(({ event, interpreter, status, phones, email }) => [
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
    return date ? { first: date, last: date } : this.eve.after(today);
  }
}
