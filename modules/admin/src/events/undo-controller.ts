import { actorOf, Form } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { briefly, ChangeSets, type ChangeSetStep, EventRecords, Undo } from '#scheduling';
import { MailOffers } from '../correspondence/event/mail-offers';

@injectable()
export class UndoController {
  constructor(
    private readonly changeSets: ChangeSets,
    private readonly undoing: Undo,
    private readonly records: EventRecords,
    private readonly offers: MailOffers,
    private readonly router: Router,
  ) {}

  async undo(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const [{ eventId: id }] = (await this.changeSets.stepsOf(request.id())) as [ChangeSetStep];
    try {
      const isUndone = await this.undoing.changeSet(actorOf(request), request.id(), form.acceptedWarnings);
      const stored = await this.records.get(id);
      if (isUndone) request.flash('success', `The change to the ${briefly(stored.event)} is undone.`);
      else request.flash('info', 'That change had already been undone.');
      await this.offers.afterChange(request, stored);
      return redirect(request.input('back'), this.router.url('events.show', { id }));
    } catch (error) {
      const status = form.absorb(error);
      const { event } = await this.records.get(id);
      return view({ form, verb: 'Restore', event }, { template: 'events/warnings', status });
    }
  }
}
