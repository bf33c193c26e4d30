import type { Form } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { AddressBook } from '../recipients/address-book';
import { formWithRecipients, openWithRecipients } from '../recipients/recipient-fields';
import { Mailings, type Preview } from '../sending/mailings';
import { MailTemplates } from '../wording/mail-templates';
import { ROSTER_VOCABULARY } from '../wording/vocabularies';
import { RosterMail } from './roster-mail';

@injectable()
export class RosterController {
  constructor(
    private readonly mail: RosterMail,
    private readonly book: AddressBook,
    private readonly templates: MailTemplates,
    private readonly mailings: Mailings,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const { query } = await this.mail.rosterFor(request.query);
    const values = { ...query, copyOffice: 'on', ...(await this.templates.wordingOf('roster')) };
    return this.page(openWithRecipients(request, values), { status: 200 });
  }

  async submit(request: Request): Promise<Result> {
    const form = formWithRecipients(request.body);
    const outcome = await this.mailings.submit(request, form, () =>
      this.mail.compose(form, request.user.name),
    );
    if ('status' in outcome) return this.page(form, outcome);
    request.flash('success', 'The list is on its way.');
    return redirect(this.router.url('interpreters.list', (await this.mail.rosterFor(form.values)).query));
  }

  private async page(form: Form, outcome: { status: number; preview?: Preview }): Promise<Result> {
    const [roster, contacts] = [await this.mail.rosterFor(form.values), await this.book.reachable()];
    return view(
      { ...outcome, form, roster, contacts, vocabulary: ROSTER_VOCABULARY },
      { status: outcome.status },
    );
  }
}
