import { Form, openForm } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { Mailings, type Preview } from '../sending/mailings';
import { MailTemplates } from '../wording/mail-templates';
import { BATCH_VOCABULARY } from '../wording/vocabularies';
import { BatchMail, SALUTATIONS } from './batch-mail';
import { MailingLists } from './mailing-lists';

@injectable()
export class BatchController {
  constructor(
    private readonly lists: MailingLists,
    private readonly templates: MailTemplates,
    private readonly mail: BatchMail,
    private readonly mailings: Mailings,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const list = request.input('list');
    const wording = list === 'availability' ? await this.templates.wordingOf(list) : {};
    return this.page(request, openForm(request, { list, salutation: 'name', ...wording }), { status: 200 });
  }

  async submit(request: Request): Promise<Result> {
    const form = new Form(request.body);
    if (form.value('list') === 'availability' && !form.value('subject') && !form.value('body'))
      form.values = { ...form.values, ...(await this.templates.wordingOf('availability')) };
    const outcome = await this.mailings.submit(request, form, () => this.mail.compose(form, request.user));
    if ('status' in outcome) return this.page(request, form, outcome);
    return redirect(this.router.url('correspondence.progress', { id: outcome.mailingId }));
  }

  private async page(
    request: Request,
    form: Form,
    outcome: { status: number; preview?: Preview },
  ): Promise<Result> {
    const lists = await this.lists.all(request.user.id);
    return view(
      { ...outcome, form, lists, salutations: SALUTATIONS, vocabulary: BATCH_VOCABULARY },
      { status: outcome.status },
    );
  }
}
