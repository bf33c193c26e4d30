import { Accounts, actorOf, Form, pageOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { whenOf } from '../engagements/particulars';
import { Awarding } from './awarding';
import { Lapsing } from './lapsing';
import { OfferRecords } from './offer-records';

@injectable()
export class OffersController {
  constructor(
    private readonly records: OfferRecords,
    private readonly awarding: Awarding,
    private readonly lapsing: Lapsing,
    private readonly accounts: Accounts,
    private readonly router: Router,
  ) {}

  async list(request: Request): Promise<Result> {
    const showsEnded = request.input('state') === 'ended';
    if (showsEnded) {
      const page = await pageOf(request, await this.records.countEnded(), (range) =>
        this.records.ended(range),
      );
      return view({ showsEnded, page });
    }
    const open = await this.records.unended();
    return view({
      showsEnded,
      page: await pageOf(request, open.length, ({ skip, take }) => open.slice(skip, skip + take)),
    });
  }

  show(request: Request): Promise<Result> {
    return this.page(request, new Form(), 200);
  }

  async choose(request: Request): Promise<Result> {
    const form = new Form(request.body);
    try {
      const chosen = Number(form.value('interpreter'));
      const name = await this.awarding.byChoice(
        actorOf(request),
        request.id(),
        chosen,
        form.acceptedWarnings,
      );
      request.flash('success', `${name} is assigned, and has been asked to confirm.`);
      return redirect(request.path);
    } catch (error) {
      return this.page(request, form, form.absorb(error));
    }
  }

  async withdraw(request: Request): Promise<Result> {
    await this.lapsing.withdraw(actorOf(request), request.id());
    request.flash('success', 'The offer is closed.');
    return redirect(this.router.url('offers.show', { id: request.id() }));
  }

  private async page(request: Request, form: Form, status: number): Promise<Result> {
    const offer = await this.records.get(request.id());
    const author = (await this.accounts.namesOf([offer.row.createdBy]))(offer.row.createdBy);
    return view({ offer, author, form, whenOf }, { status });
  }
}
