import { actorOf, Form, formatDate, isIsoDate, openForm, partsOf } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { briefly, EventRecords, EventWriter, type StoredEvent, valuesToRepeat } from '#scheduling';
import { EventForms } from './event-forms';

@injectable()
export class NewEventController {
  constructor(
    private readonly forms: EventForms,
    private readonly records: EventRecords,
    private readonly writer: EventWriter,
    private readonly router: Router,
  ) {}

  form(request: Request): Promise<Result> {
    const date = isIsoDate(request.input('date')) ? formatDate(request.input('date'), 'typed') : '';
    return this.forms.page(openForm(request, { date, ...this.forms.requestedNow() }), 200);
  }

  async repeat(request: Request): Promise<Result> {
    const { details } = await this.records.get(request.id());
    return this.forms.page(
      openForm(request, { ...valuesToRepeat(details), ...this.forms.requestedNow() }),
      200,
    );
  }

  async create(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const events = await this.forms.read(form);
    if (events.length === 0) return this.forms.page(form, 422);
    try {
      return this.showAdded(
        request,
        await this.writer.create(actorOf(request), events, form.acceptedWarnings),
      );
    } catch (error) {
      return this.forms.page(form, form.absorb(error));
    }
  }

  private showAdded(request: Request, added: readonly StoredEvent[]): Result {
    const [{ event }] = added as [StoredEvent];
    const dates = added.map(({ row }) => formatDate(row.date, 'short')).join('; ');
    const text =
      added.length > 1
        ? `Added ${added.length} events: ${dates}.`
        : `Added the ${briefly(event)} on ${dates}.`;
    request.flash('success', text, {
      label: 'See the day',
      url: this.router.url('schedule.day', partsOf(event.date)),
    });
    return redirect(this.router.url('events.show', { id: event.id }));
  }
}
