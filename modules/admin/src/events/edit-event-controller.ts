import { actorOf, Form, History, openForm, rebase, StaleVersion, valuesForEditing } from '#core';
import { injectable, redirect, type Request, type Result, Router, type Values } from '#mvc';
import { EventDeleted, EventRecords, EventWriter, formValuesOf, type StoredEvent } from '#scheduling';
import { MailOffers } from '../correspondence/event/mail-offers';
import { EventForms } from './event-forms';

@injectable()
export class EditEventController {
  constructor(
    private readonly forms: EventForms,
    private readonly records: EventRecords,
    private readonly writer: EventWriter,
    private readonly history: History,
    private readonly offers: MailOffers,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const stored = await this.records.get(request.id());
    const form = openForm(request, editable(stored));
    if (stored.row.deletedAt && !form.restored) throw new EventDeleted();
    return this.forms.page(form, 200, { stored });
  }

  async update(request: Request): Promise<Result> {
    const id = request.id();
    const form = new Form(request.body);
    const stored = await this.records.get(id);
    if (form.version !== stored.row.version || stored.row.deletedAt) return this.conflict(form, id);

    const [details] = await this.forms.read(form, stored);
    if (!details) return this.forms.page(form, 422, { stored });
    try {
      const revision = {
        action: 'edited',
        change: () => details,
        version: form.version,
        accepted: form.acceptedWarnings,
      };
      const saved = await this.writer.revise(actorOf(request), id, revision);
      request.flash(saved ? 'success' : 'info', saved ? 'Your changes are saved.' : 'Nothing was changed.');
      if (saved) await this.offers.afterChange(request, saved);
      return redirect(this.router.url('events.show', { id }));
    } catch (error) {
      if (error instanceof StaleVersion || error instanceof EventDeleted) return this.conflict(form, id);
      return this.forms.page(form, form.absorb(error), { stored });
    }
  }

  private async conflict(form: Form, id: number): Promise<Result> {
    const stored = await this.records.get(id);
    const entries = await this.history.since('event', id, form.version);
    const contested = rebase(form, editable(stored));
    return this.forms.page(form, 409, { stored, conflict: { entries, contested } });
  }
}

function editable({ details, row }: StoredEvent): Values {
  return valuesForEditing(formValuesOf(details), row.version);
}
