import { CourtClock, field, Form, formatDate, isIsoDate, openForm } from '#core';
import { injectable, type Request, type Result } from '#mvc';
import { phraseOf } from '../duties/describe-duty';
import { Duties } from '../duties/duties';
import { DutyForms, type Submission } from '../duties/duty-forms';
import { turnFor } from '../duties/turns';
import { Substitutions } from './substitutions';

@injectable()
export class SubstitutionController {
  constructor(
    private readonly duties: Duties,
    private readonly substitutions: Substitutions,
    private readonly forms: DutyForms,
    private readonly clock: CourtClock,
  ) {}

  async form(request: Request): Promise<Result> {
    const duty = await this.duties.get(request.id());
    const date = isIsoDate(request.input('date')) ? formatDate(request.input('date'), 'typed') : '';
    const form = openForm(request, { date, span: 'week', version: String(duty.version) });
    return this.forms.page(await this.submissionOf(form), duty);
  }

  async save(request: Request): Promise<Result> {
    const duty = await this.duties.get(request.id());
    const submission = await this.submissionOf(new Form(request.body));
    const person = field.record(await this.forms.candidates());
    const input = submission.form.read({
      date: field.required(field.date(this.clock.today()), 'Enter the date'),
      person: request.input('remove') ? person : field.required(person, 'Choose who takes the duty'),
    });
    if (!input) return this.forms.page(submission, duty, 422);

    const span = request.input('span') === 'week' ? 'week' : 'day';
    return this.forms.submit(request, submission, async (revision) => {
      const stretch = await this.substitutions.arrange(
        revision,
        { span, date: input.date },
        input.person?.id ?? null,
      );
      const turn = turnFor(await this.duties.get(duty.id), stretch);
      return `${turn?.assigned.name ?? 'Nobody'} has the duty for ${phraseOf(stretch)}.`;
    });
  }

  private async submissionOf(form: Form): Promise<Submission> {
    const candidates = await this.forms.candidates();
    return { form, template: 'duties/substitute', variables: () => ({ candidates }) };
  }
}
