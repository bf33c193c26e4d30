import { actorOf, Catalog, field, Form, type ListedInterpreter } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { Assignments, briefly, ChangeSets, EventRecords } from '#scheduling';
import { MailOffers } from '../correspondence/event/mail-offers';
import { CandidateAdvice } from './candidate-advice';

@injectable()
export class AssignmentController {
  constructor(
    private readonly records: EventRecords,
    private readonly assignments: Assignments,
    private readonly changeSets: ChangeSets,
    private readonly advice: CandidateAdvice,
    private readonly catalog: Catalog,
    private readonly offers: MailOffers,
    private readonly router: Router,
  ) {}

  choose(request: Request): Promise<Result> {
    return this.panel(request, new Form(request.query), 200);
  }

  async assign(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const interpreter = await this.interpreterIn(form);
    if (!interpreter) return this.panel(request, form, 422);
    try {
      const saved = await this.assignments.assign(
        actorOf(request),
        request.id(),
        interpreter.id,
        form.acceptedWarnings,
      );
      if (saved) request.flash('success', `${interpreter.name} is assigned to the ${briefly(saved.event)}.`);
      return this.goBack(request);
    } catch (error) {
      return this.panel(request, form, form.absorb(error));
    }
  }

  async unassign(request: Request): Promise<Result> {
    const actor = actorOf(request);
    const interpreter = await this.interpreterIn(new Form(request.body));
    if (!interpreter) return this.goBack(request);
    const { changeSetId, result: saved } = await this.changeSets.record(actor, () =>
      this.assignments.unassign(actor, request.id(), interpreter.id),
    );
    if (saved) {
      const post = { back: request.input('back').slice(0, 200) };
      const undo = { label: 'Undo', url: this.router.url('events.undo', { id: changeSetId }), post };
      request.flash('success', `${interpreter.name} is off the ${briefly(saved.event)}.`, undo);
      await this.offers.afterChange(request, saved);
    }
    return this.goBack(request);
  }

  private async interpreterIn(form: Form): Promise<ListedInterpreter | undefined> {
    const { interpreters } = await this.catalog.lists();
    return form.read({ interpreter: field.required(field.record(interpreters.all), 'Choose an interpreter') })
      ?.interpreter;
  }

  private async panel(request: Request, form: Form, status: number): Promise<Result> {
    const stored = await this.records.getUndeleted(request.id());
    const anyLanguage = form.value('all') !== '';
    const found = await this.assignments.candidatesFor(stored, anyLanguage);
    const candidates = await this.advice.about(found, stored.event);
    return view(
      { form, event: stored.event, candidates, anyLanguage },
      { status, terminal: request.wantsFragment },
    );
  }

  private goBack(request: Request): Result {
    return redirect(request.input('back'), this.router.url('events.show', { id: request.id() }));
  }
}
