import { actorOf, CourtClock, field, Form, pageOf, partsOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { briefly, caseField, EventRecords, EventTrash } from '#scheduling';
import { MailOffers } from '../correspondence/event/mail-offers';

@injectable()
export class DeletionController {
  constructor(
    private readonly records: EventRecords,
    private readonly trash: EventTrash,
    private readonly clock: CourtClock,
    private readonly offers: MailOffers,
    private readonly router: Router,
  ) {}

  async list(request: Request): Promise<Result> {
    const today = this.clock.today();
    const form = new Form(request.query);
    const filter = form.read({
      date: field.date(today),
      caseNumber: caseField(today),
      defendant: field.text(200),
    });
    const ids = filter ? await this.trash.idsMatching(filter) : [];
    const page = await pageOf(request, ids.length, ({ skip, take }) =>
      this.trash.list(ids.slice(skip, skip + take)),
    );
    return view({ form, page }, { status: filter ? 200 : 422 });
  }

  async delete(request: Request): Promise<Result> {
    const { event } = await this.records.get(request.id());
    await this.trash.delete(actorOf(request), event.id);
    const undo = { label: 'Undo', url: this.router.url('events.restore', { id: event.id }), post: {} };
    request.flash('success', `Deleted the ${briefly(event)}.`, undo);
    await this.offers.afterChange(request, await this.records.get(event.id));
    return redirect(this.router.url('schedule.day', partsOf(event.date)));
  }

  async restore(request: Request): Promise<Result> {
    const { event } = await this.records.get(request.id());
    const form = new Form(request.body);
    try {
      await this.trash.restore(actorOf(request), event.id, form.acceptedWarnings);
    } catch (error) {
      return view(
        { form, verb: 'Restore', event },
        { template: 'events/warnings', status: form.absorb(error) },
      );
    }
    request.flash('success', `The ${briefly(event)} is back on the schedule.`);
    await this.offers.afterChange(request, await this.records.get(event.id));
    return redirect(this.router.url('schedule.day', partsOf(event.date)));
  }
}
