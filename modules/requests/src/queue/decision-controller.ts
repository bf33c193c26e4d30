import { MailOffers } from '#admin';
import { actorOf, field, Form, openForm } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { EventRecords } from '#scheduling';
import { summaryOf } from '../records/describe';
import { ARRANGEMENTS } from '../records/request-details';
import { RequestRecords, type StoredRequest } from '../records/request-records';
import { Decisions, NotPending } from './decisions';
import { differencesToSettle, UnsettledDifferences } from './differences';

const reason = field.required(field.prose(1000), 'Say why, so that the submitter knows what to do next');

@injectable()
export class DecisionController {
  constructor(
    private readonly decisions: Decisions,
    private readonly records: RequestRecords,
    private readonly events: EventRecords,
    private readonly offers: MailOffers,
    private readonly router: Router,
  ) {}

  async schedule(request: Request): Promise<Result> {
    const form = new Form(request.body);
    try {
      const decision = this.decisions.schedule(actorOf(request), request.id(), form.acceptedWarnings);
      return await this.report(request, 'Scheduled', decision);
    } catch (error) {
      const status = form.absorb(error);
      const stored = await this.records.get(request.id());
      return view({ ...stored, form, matches: await this.decisions.matchesFor(stored) }, { status });
    }
  }

  async link(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const choices = Object.fromEntries(Object.keys(ARRANGEMENTS).map((name) => [name, form.value(name)]));
    const eventId = Number(request.input('event'));
    try {
      const decision = this.decisions.link(
        actorOf(request),
        request.id(),
        eventId,
        choices,
        form.acceptedWarnings,
      );
      return await this.report(request, 'Linked', decision, async () =>
        this.offers.afterChange(request, await this.events.get(eventId)),
      );
    } catch (error) {
      const status = error instanceof UnsettledDifferences ? 409 : form.absorb(error);
      const stored = await this.records.get(request.id());
      const { event } = await this.events.get(eventId);
      const differences = differencesToSettle(stored.asked, event);
      for (const { name, label, values } of form.value('asked') ? differences : [])
        form.refuse({
          [name]: !values.includes(form.value(name)) && `Say which ${label.toLowerCase()} is right`,
        });
      return view({ ...stored, event, differences, form }, { status });
    }
  }

  async declineForm(request: Request): Promise<Result> {
    return view({ ...(await this.records.get(request.id())), form: openForm(request) });
  }

  async decline(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const input = form.read({ reason });
    if (!input) return view({ ...(await this.records.get(request.id())), form }, { status: 422 });
    return this.report(
      request,
      'Declined',
      this.decisions.decline(actorOf(request), request.id(), input.reason),
    );
  }

  async reopen(request: Request): Promise<Result> {
    if (await this.decisions.reopen(actorOf(request), request.id()))
      request.flash('success', 'The request is back in the queue.');
    else
      request.flash('info', 'Only a request that was declined, or whose event was deleted, can be put back.');
    return redirect(this.router.url('request-queue.show', { id: request.id() }));
  }

  async dismissAlert(request: Request): Promise<Result> {
    if (!(await this.decisions.dismissAlert(actorOf(request), request.id(), new Form(request.body).version)))
      request.flash('warning', 'That request has changed again. Read what it says now.');
    return redirect(this.router.url('request-queue'));
  }

  private async report(
    request: Request,
    verb: string,
    decision: Promise<StoredRequest>,
    afterwards?: () => Promise<void>,
  ): Promise<Result> {
    try {
      const decided = await decision;
      request.flash(
        'success',
        `${verb}: ${summaryOf(decided.event ?? decided.asked)}.`,
        this.linkTo(decided),
      );
      await afterwards?.();
    } catch (error) {
      if (!(error instanceof NotPending)) throw error;
      const text = `Nothing was changed: this request has already been ${error.request.row.state}.`;
      request.flash('warning', text, this.linkTo(error.request));
    }
    return redirect(this.router.url('request-queue'));
  }

  private linkTo({ row, event }: StoredRequest): { label: string; url: string } {
    return event
      ? { label: 'Open the event', url: this.router.url('events.show', { id: event.id }) }
      : { label: 'Open the request', url: this.router.url('request-queue.show', { id: row.id }) };
  }
}
