import { actorOf, Catalog, CourtClock, Form, formatDate, formatTime, openForm, optionsOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { ChangeSets, EventRecords, EventWriter, type StoredEvent } from '#scheduling';
import { MailOffers } from '../correspondence/event/mail-offers';
import { EventForms } from './event-forms';

@injectable()
export class CancellationController {
  constructor(
    private readonly records: EventRecords,
    private readonly writer: EventWriter,
    private readonly changeSets: ChangeSets,
    private readonly forms: EventForms,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly offers: MailOffers,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const { date, time } = this.clock.now();
    const form = openForm(request, {
      cancellationDate: formatDate(date, 'typed'),
      cancellationTime: formatTime(time),
    });
    return this.page(form, await this.records.getUndeleted(request.id()), 200);
  }

  async cancel(request: Request): Promise<Result> {
    const id = request.id();
    const stored = await this.records.getUndeleted(id);
    const form = new Form(request.body);
    const cancellation = await this.forms.readCancellation(form, stored);
    if (!cancellation) return this.page(form, stored, 422);
    try {
      const actor = actorOf(request);
      const { changeSetId, result } = await this.changeSets.record(actor, () =>
        this.writer.cancel(actor, id, cancellation, { accepted: form.acceptedWarnings }),
      );
      const undo = { label: 'Undo', url: this.router.url('events.undo', { id: changeSetId }), post: {} };
      if (result.length > 0)
        request.flash('success', 'The event is cancelled. It stays on the schedule, struck through.', undo);
      else request.flash('info', 'This event had already been cancelled. To change the reason, edit it.');
      await this.offers.afterChange(request, await this.records.get(id));
      return redirect(this.router.url('events.show', { id }));
    } catch (error) {
      return this.page(form, stored, form.absorb(error));
    }
  }

  async reinstate(request: Request): Promise<Result> {
    const id = request.id();
    const form = new Form(request.body);
    try {
      await this.writer.reinstate(actorOf(request), id, { accepted: form.acceptedWarnings });
    } catch (error) {
      const status = form.absorb(error);
      return view(
        { form, verb: 'Reinstate', ...(await this.records.get(id)) },
        { template: 'events/warnings', status },
      );
    }
    request.flash('success', 'The event is on again.');
    await this.offers.afterChange(request, await this.records.get(id));
    return redirect(this.router.url('events.show', { id }));
  }

  private async page(form: Form, { event, details }: StoredEvent, status: number): Promise<Result> {
    const reasons = optionsOf(
      (await this.catalog.lists()).cancellationReasons.offered(details.cancellationReasonId),
    );
    return view({ form, event, reasons }, { status });
  }
}
