import {
  actorOf,
  type Catalog,
  type CourtClock,
  field,
  Form,
  formatDate,
  formatTime,
  openForm,
  optionsOf,
} from '#core';
import { redirect, type Request, type Result, type Router, view } from '#mvc';
import type { MailOffers } from '../correspondence/event/mail-offers';
import { cancellationFields } from './event-fields';
import type { EventRecords, StoredEvent } from './event-records';
import { cancellationOf } from './event-values';
import type { EventWriter } from './event-writer';

export class CancellationController {
  constructor(
    private readonly records: EventRecords,
    private readonly writer: EventWriter,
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
    const now = this.clock.now();
    const fields = cancellationFields(await this.catalog.lists(), now, stored.details);
    const input = form.read({
      ...fields,
      cancellationReason: field.required(fields.cancellationReason, 'Choose a reason'),
    });
    if (!input) return this.page(form, stored, 422);
    try {
      const saved = await this.writer.revise(actorOf(request), id, {
        action: 'cancelled',
        // Where another desk was first, its record of when the office was told stands.
        change: (current) => (current.cancellationReasonId ? {} : cancellationOf(input, now, current)),
        accepted: form.acceptedWarnings,
      });
      const undo = { label: 'Undo', url: this.router.url('events.reinstate', { id }), post: {} };
      if (saved)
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
    const change = (): object => ({
      cancellationReasonId: null,
      cancellationDate: null,
      cancellationTime: null,
    });
    try {
      await this.writer.revise(actorOf(request), id, {
        action: 'reinstated',
        change,
        accepted: form.acceptedWarnings,
      });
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
