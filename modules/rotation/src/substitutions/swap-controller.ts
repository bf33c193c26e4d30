import { CourtClock, field, Form, openForm, type Option } from '#core';
import { injectable, type Request, type Result } from '#mvc';
import { labelOf, phraseOf } from '../duties/describe-duty';
import { Duties, type StoredDuty } from '../duties/duties';
import { DutyForms, type Submission } from '../duties/duty-forms';
import { lastDayOf, turnInWeek, weeksFrom } from '../duties/turns';
import { Substitutions } from './substitutions';

const WEEKS_OFFERED = 53;

@injectable()
export class SwapController {
  constructor(
    private readonly duties: Duties,
    private readonly substitutions: Substitutions,
    private readonly forms: DutyForms,
    private readonly clock: CourtClock,
  ) {}

  async form(request: Request): Promise<Result> {
    const duty = await this.duties.get(request.id());
    return this.forms.page(this.submissionOf(openForm(request, { version: String(duty.version) })), duty);
  }

  async save(request: Request): Promise<Result> {
    const submission = this.submissionOf(new Form(request.body));
    const date = field.date(this.clock.today());
    const dates = submission.form.read({
      first: field.required(date, 'Choose one turn'),
      second: field.required(date, 'Choose the turn to swap it with'),
    });
    if (!dates) return this.forms.page(submission, await this.duties.get(request.id()), 422);
    return this.forms.submit(request, submission, async (revision) => {
      const [first, second] = await this.substitutions.swap(revision, dates);
      return `${second.assigned.name} now has ${phraseOf(first)}, and ${first.assigned.name} has ${phraseOf(second)}.`;
    });
  }

  private submissionOf(form: Form): Submission {
    return { form, template: 'duties/swap', variables: (duty) => ({ turns: this.comingTurns(duty) }) };
  }

  private comingTurns(duty: StoredDuty): Option[] {
    const today = this.clock.today();
    return weeksFrom(today, WEEKS_OFFERED)
      .flatMap((monday) => turnInWeek(duty, monday) ?? [])
      .filter((turn) => lastDayOf(turn) >= today)
      .map((turn) => ({ value: turn.date, label: `${labelOf(turn)}: ${turn.assigned.name}` }));
  }
}
