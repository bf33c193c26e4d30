import {
  actorOf,
  CourtClock,
  field,
  Form,
  formatDate,
  mondayOf,
  openForm,
  ticked,
  valuesForEditing,
  WEEKDAYS,
} from '#core';
import { injectable, type Request, type Result, Router, type Values, view } from '#mvc';
import { placesOn, readLineUp, wantsMorePlaces } from '../line-ups/line-up-fields';
import { rhythmOf } from './describe-duty';
import { Duties, type StoredDuty } from './duties';
import { DutyForms, type Submission } from './duty-forms';
import { DutyWriter } from './duty-writer';

const fields = {
  name: field.required(field.text(60), 'Enter the name of the duty'),
  description: field.prose(600),
  weekday: field.wholeNumber(0, WEEKDAYS.length - 1),
  onSchedule: field.checkbox(),
  sendsMail: field.checkbox(),
};

const rhythms = [null, 1, 2, 3, 4, 5, 6, 0].map((weekday) => ({
  value: weekday ?? '',
  label: rhythmOf({ weekday }),
}));

@injectable()
export class DutyController {
  constructor(
    private readonly duties: Duties,
    private readonly writer: DutyWriter,
    private readonly forms: DutyForms,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  blank(request: Request): Promise<Result> {
    const startDate = formatDate(mondayOf(this.clock.today()), 'typed');
    return this.newDutyPage(openForm(request, { startDate, onSchedule: 'on' }), 200);
  }

  async create(request: Request): Promise<Result> {
    const form = new Form(request.body);
    if (wantsMorePlaces(form)) return this.newDutyPage(form, 200);
    const details = form.read(fields);
    const lineUp = readLineUp(form, await this.forms.candidates(), this.clock.today());
    if (!details || !lineUp) return this.newDutyPage(form, 422);
    try {
      const id = await this.writer.create(actorOf(request), details, lineUp);
      request.flash('success', 'The duty is added.');
      return this.forms.toDuty(id);
    } catch (error) {
      return this.newDutyPage(form, form.absorb(error));
    }
  }

  async form(request: Request): Promise<Result> {
    const duty = await this.duties.get(request.id());
    return this.forms.page(submissionOf(openForm(request, editable(duty))), duty);
  }

  async update(request: Request): Promise<Result> {
    const submission = submissionOf(new Form(request.body));
    const details = submission.form.read(fields);
    if (!details) return this.forms.page(submission, await this.duties.get(request.id()), 422);
    return this.forms.submit(request, submission, async (revision) => {
      await this.writer.update(revision, details);
      return 'The duty is saved.';
    });
  }

  async retire(request: Request): Promise<Result> {
    const id = request.id();
    await this.writer.retire({ actor: actorOf(request), id });
    const undo = { label: 'Undo', url: this.router.url('duties.reinstate', { id }), post: {} };
    request.flash('success', 'The duty is retired. From today nobody has it.', undo);
    return this.forms.toDuty(id);
  }

  async reinstate(request: Request): Promise<Result> {
    await this.writer.reinstate({ actor: actorOf(request), id: request.id() });
    request.flash('success', 'The duty is in use again.');
    return this.forms.toDuty(request.id());
  }

  private async newDutyPage(form: Form, status: number): Promise<Result> {
    const candidates = await this.forms.candidates();
    return view({ form, rhythms, candidates, ...placesOn(form) }, { template: 'duties/form', status });
  }
}

function submissionOf(form: Form): Submission {
  return { form, editable, template: 'duties/form', variables: () => ({ rhythms }) };
}

function editable({ name, description, weekday, onSchedule, sendsMail, version }: StoredDuty): Values {
  const ticks = { onSchedule: ticked(onSchedule), sendsMail: ticked(sendsMail) };
  return valuesForEditing({ name, description, weekday: String(weekday ?? ''), ...ticks }, version);
}
