import { actorOf, addDays, counted, CourtClock, Form, type IsoDate, mondayOf, openForm } from '#core';
import { injectable, redirect, type Request, type Result, Router } from '#mvc';
import { Duties, type Member, type StoredDuty } from '../duties/duties';
import { DutyForms, type Submission } from '../duties/duty-forms';
import { lastDayOf, type LineUp, turnInWeek } from '../duties/turns';
import { placesOn, readLineUp, valuesOf, wantsMorePlaces } from './line-up-fields';
import { LineUps } from './line-ups';

@injectable()
export class LineUpController {
  constructor(
    private readonly duties: Duties,
    private readonly lineUps: LineUps,
    private readonly forms: DutyForms,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  /** The predecessor's form began with a choice of task. */
  chooseDuty(request: Request): Result {
    request.flash('info', 'Open the duty that needs a new line-up.');
    return redirect(this.router.url('duties.list'));
  }

  async form(request: Request): Promise<Result> {
    const duty = await this.duties.get(request.id());
    const id = lineUpIn(request);
    const lineUp = id ? this.lineUps.open(duty, id) : continuation(duty, this.clock.today());
    const members = lineUp.members.filter(({ active }) => active);
    const form = openForm(request, { ...valuesOf({ ...lineUp, members }), version: String(duty.version) });
    const leftOut = lineUp.members.filter(({ active }) => !active);
    return this.forms.page(await this.submissionOf(form, id, leftOut), duty);
  }

  async save(request: Request): Promise<Result> {
    const duty = await this.duties.get(request.id());
    const [form, id] = [new Form(request.body), lineUpIn(request)];
    const submission = await this.submissionOf(form, id);
    if (wantsMorePlaces(form)) return this.forms.page(submission, duty);
    const lineUp = readLineUp(form, await this.forms.candidates(), this.clock.today());
    if (!lineUp) return this.forms.page(submission, duty, 422);
    return this.forms.submit(request, submission, async (revision) => {
      await (id ? this.lineUps.change(revision, id, lineUp) : this.lineUps.add(revision, lineUp));
      const standing = duty.substitutions.filter((each) => lastDayOf(each) >= lineUp.startDate).length;
      const reminder = ` Check the ${counted(standing, 'substitution')} from then on, which it leaves in force.`;
      return `The line-up is saved.${standing > 0 ? reminder : ''}`;
    });
  }

  async withdraw(request: Request): Promise<Result> {
    const id = request.id();
    const lineUp = await this.lineUps.withdraw({ actor: actorOf(request), id }, request.id('lineUp'));
    const post = { ...valuesOf(lineUp), version: (await this.duties.get(id)).version };
    const undo = { label: 'Undo', url: this.router.url('line-ups.add', { id }), post };
    request.flash('success', 'The line-up is withdrawn.', undo);
    return this.forms.toDuty(id);
  }

  private async submissionOf(
    form: Form,
    id: number | undefined,
    leftOut: Member[] = [],
  ): Promise<Submission> {
    const variables = { candidates: await this.forms.candidates(), isNew: !id, leftOut, ...placesOn(form) };
    return { form, template: 'duties/line-up', variables: () => variables };
  }
}

function lineUpIn(request: Request): number | undefined {
  return request.params.lineUp === undefined ? undefined : request.id('lineUp');
}

/** The last line-up from the next free Monday, turned so that saving it unchanged would move nobody. */
function continuation(duty: StoredDuty, today: IsoDate): LineUp<Member> {
  const { startDate: lastStart = today, members = [] } = duty.lineUps.at(-1) ?? {};
  const startDate = addDays(mondayOf(lastStart > today ? lastStart : today), 7);
  const next = turnInWeek(duty, startDate)?.regular;
  const at = next ? members.indexOf(next) : 0;
  return { startDate, members: [...members.slice(at), ...members.slice(0, at)] };
}
