import { Form } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { Briefings, EventRecords, type StoredEvent } from '#scheduling';
import { AddressBook } from '../recipients/address-book';
import { formWithRecipients, openWithRecipients } from '../recipients/recipient-fields';
import { Mailings, type Preview } from '../sending/mailings';
import { MailTemplates, TEMPLATES } from '../wording/mail-templates';
import { EventMail } from './event-mail';
import { type Kind, KINDS, kindsFor, likelyKind } from './kinds';
import { Suggestions } from './suggestions';

@injectable()
export class EventMailController {
  constructor(
    private readonly records: EventRecords,
    private readonly briefings: Briefings,
    private readonly suggestions: Suggestions,
    private readonly book: AddressBook,
    private readonly templates: MailTemplates,
    private readonly mail: EventMail,
    private readonly mailings: Mailings,
    private readonly router: Router,
  ) {}

  /** Where the recipients are plain, the preview comes with the form, and sending takes one click. */
  async form(request: Request): Promise<Result> {
    const stored = await this.records.get(request.id());
    const kind =
      kindsFor(stored).find((each) => each === request.input('kind')) ??
      (await this.briefings.untold(stored))[0]?.kind ??
      likelyKind(stored);
    const ticked = (await this.suggestions.for(kind, stored)).filter(
      ({ ticked, address }) => ticked && address,
    );
    const form = openWithRecipients(request, {
      kind,
      suggested: ticked.map(({ address }) => address),
      copyOffice: 'on',
      ...(await this.templates.wordingOf(kind)),
    });
    const draft = await this.mail.compose(
      stored.event.id,
      kindIn(form),
      new Form(form.values),
      request.user.name,
    );
    return this.page(form, stored, { status: 200, preview: draft && this.mailings.previewOf(draft) });
  }

  async submit(request: Request): Promise<Result> {
    const id = request.id();
    const form = formWithRecipients(request.body);
    const outcome = await this.mailings.submit(request, form, () =>
      this.mail.compose(id, kindIn(form), form, request.user.name),
    );
    if ('status' in outcome) return this.page(form, await this.records.get(id), outcome);
    request.flash('success', 'The mail is on its way. Its delivery is shown under Mail.');
    return redirect(this.router.url('events.show', { id }));
  }

  private async page(
    form: Form,
    stored: StoredEvent,
    outcome: { status: number; preview?: Preview },
  ): Promise<Result> {
    const kind = kindIn(form);
    const suggestions = await this.suggestions.for(kind, stored);
    const contacts = await this.book.reachable();
    return view(
      {
        ...stored,
        ...outcome,
        form,
        kind,
        kinds: kindsFor(stored),
        templates: TEMPLATES,
        suggestions,
        contacts,
      },
      { status: outcome.status },
    );
  }
}

function kindIn(form: Form): Kind {
  return KINDS.find((kind) => kind === form.value('kind')) ?? 'message';
}
