import {
  actorOf,
  Catalog,
  CourtClock,
  Form,
  History,
  openForm,
  rebase,
  StaleVersion,
  valuesForEditing,
} from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router, type Values } from '#mvc';
import { interpreterOptions, page } from '../pages/page';
import { PAID_CLASSES } from '../rules/rate-card';
import { type AnyRate, RATE_KINDS, type RateKind } from './rate-kinds';
import { BACKDATED, RateWriter } from './rate-writer';
import { Rates } from './rates';

@injectable()
export class RatesController {
  constructor(
    private readonly rates: Rates,
    private readonly writer: RateWriter,
    private readonly catalog: Catalog,
    private readonly history: History,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async list(): Promise<Result> {
    const { interpreters } = await this.catalog.lists();
    return page('rates', { ...(await this.rates.all()), interpreters });
  }

  async form(request: Request): Promise<Result> {
    const rate = await this.rateAsked(request);
    const values = rate ? editable(kindOf(request), rate) : { interpreter: request.input('interpreter') };
    return this.formPage(request, openForm(request, values), 200);
  }

  async save(request: Request): Promise<Result> {
    const [kind, form] = [kindOf(request), new Form(request.body)];
    const details = kind.read(form, await this.catalog.lists(), this.clock.today());
    if (!details) return this.formPage(request, form, 422);
    try {
      const seen = request.params.id ? { id: request.id(), version: form.version } : undefined;
      await this.writer.save(actorOf(request), kind, details, { seen, accepted: form.acceptedWarnings });
    } catch (error) {
      if (!(error instanceof StaleVersion)) return this.formPage(request, form, form.absorb(error));
      const entries = await this.history.since(kind.noun, request.id(), form.version);
      const contested = rebase(form, editable(kind, await this.writer.get(kind, request.id())));
      return this.formPage(request, form, 409, { entries, contested });
    }
    request.flash('success', `The ${kind.noun} is saved.`);
    return redirect(this.router.url('fees.rates'));
  }

  async remove(request: Request): Promise<Result> {
    const kind = kindOf(request);
    try {
      const seen = { id: request.id(), version: new Form(request.body).version };
      const rate = await this.writer.remove(actorOf(request), kind, seen);
      request.flash('success', `The ${kind.noun} is removed.`, {
        label: 'Undo',
        url: this.router.url('fees.add-rate', { kind: request.params.kind }),
        post: { ...kind.valuesOf(rate), override: 'yes', warnings: BACKDATED },
      });
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      request.flash('warning', 'Someone changed that rate while you had it open, so it was not removed.');
    }
    return redirect(this.router.url('fees.rates'));
  }

  private async rateAsked(request: Request): Promise<AnyRate | undefined> {
    return request.params.id ? this.writer.get(kindOf(request), request.id()) : undefined;
  }

  private async formPage(request: Request, form: Form, status: number, conflict?: object): Promise<Result> {
    const [{ noun }, rate] = [kindOf(request), await this.rateAsked(request)];
    const variables = {
      kind: request.params.kind,
      classes: PAID_CLASSES.map((value) => ({ value, label: value })),
      interpreters: interpreterOptions(await this.catalog.lists()),
      history: rate ? await this.history.of(noun, rate.id) : [],
    };
    return page('rate', { ...variables, noun, rate, form, conflict }, status);
  }
}

function kindOf(request: Request): RateKind {
  const kind = RATE_KINDS.get(request.params.kind ?? '');
  if (!kind) throw new HttpError(404);
  return kind;
}

function editable(kind: RateKind, rate: AnyRate): Values {
  return valuesForEditing(kind.valuesOf(rate), rate.version);
}
