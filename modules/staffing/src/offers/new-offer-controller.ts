import { actorOf, Catalog, counted, field, Form, openForm } from '#core';
import { HttpError, injectable, redirect, Refusal, type Request, type Result, Router, view } from '#mvc';
import { EventRecords } from '#scheduling';
import { areDays, linesOf } from '../engagements/particulars';
import { formVersionOf } from '../engagements/terms';
import { RULES } from './entities';
import { Offering } from './offering';
import { Prospects } from './prospects';

const MAX_ADDRESSEES = 200;

@injectable()
export class NewOfferController {
  constructor(
    private readonly events: EventRecords,
    private readonly prospects: Prospects,
    private readonly offering: Offering,
    private readonly catalog: Catalog,
    private readonly router: Router,
  ) {}

  form(request: Request): Promise<Result> {
    return this.page(request, openForm(request, { rule: 'first' }), 200);
  }

  async send(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const offer = form.read({
      interpreters: field
        .several(field.record((await this.catalog.lists()).interpreters.all), MAX_ADDRESSEES)
        .refine((chosen) => chosen.length > 0, 'Tick at least one interpreter'),
      rule: field.required(field.oneOf(RULES), 'Choose who gets it'),
      note: field.prose(1000),
    });
    if (!offer) return this.page(request, form, 422);
    try {
      const id = await this.offering.send(actorOf(request), request.id(), form.list('seen'), offer);
      request.flash(
        'success',
        `The offer is on its way to ${counted(offer.interpreters.length, 'interpreter')}.`,
      );
      return redirect(this.router.url('offers.show', { id }));
    } catch (error) {
      if (error instanceof Refusal) return this.page(request, form, 409, error.message);
      return this.page(request, form, form.absorb(error));
    }
  }

  private async page(request: Request, form: Form, status: number, refusal?: string): Promise<Result> {
    const { event } = await this.events.getUndeleted(request.id());
    const trial = await this.prospects.daysWith(event);
    const days = request.query.days === 'one' ? trial.filter(({ id }) => id === event.id) : trial;
    if (!areDays(days))
      throw new HttpError(409, 'This event is filled, is cancelled or has begun, so it can’t be offered.');
    const prospects = await this.prospects.for(days);
    const shown = { formVersions: days.map(formVersionOf), lines: linesOf(days), trialDays: trial.length };
    return view({ form, event, prospects, refusal, ...shown }, { status });
  }
}
