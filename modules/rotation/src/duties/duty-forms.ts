import {
  actorOf,
  Catalog,
  type Form,
  History,
  type ListedPerson,
  type Option,
  People,
  rebase,
  StaleVersion,
} from '#core';
import { injectable, redirect, type Request, type Result, Router, type Values, view } from '#mvc';
import { Duties, type StoredDuty } from './duties';
import type { Revision } from './duty-journal';

export interface Submission {
  readonly form: Form;
  readonly template: string;
  /** What the template needs beside the form and the duty. */
  readonly variables?: (duty: StoredDuty) => object;
  /** The form's values for the duty as it is now, to merge with after a conflict. */
  readonly editable?: (duty: StoredDuty) => Values;
}

const OFFICE_HATS = ['staff interpreter', 'office staff'];

/** What the forms that change a duty have in common. */
@injectable()
export class DutyForms {
  constructor(
    private readonly duties: Duties,
    private readonly people: People,
    private readonly catalog: Catalog,
    private readonly history: History,
    private readonly router: Router,
  ) {}

  /** Every active person, the office's own first. */
  async candidates(): Promise<(ListedPerson & Option)[]> {
    const { hats } = await this.catalog.lists();
    const own = hats.all.filter(({ kind }) => OFFICE_HATS.includes(kind)).map(({ id }) => id);
    const isOwn = ({ hatId }: ListedPerson): boolean => own.includes(hatId);
    return (await this.people.offered())
      .toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
      .map((person) => ({
        ...person,
        value: person.id,
        label: person.name,
        group: isOwn(person) ? 'The office' : 'Others',
      }));
  }

  page({ form, template, variables }: Submission, duty: StoredDuty, status = 200, conflict?: object): Result {
    return view({ ...variables?.(duty), form, duty, conflict }, { template, status });
  }

  /** `save` returns the message for the duty's page. Whatever stops it shows on the form. */
  async submit(
    request: Request,
    submission: Submission,
    save: (revision: Revision) => Promise<string>,
  ): Promise<Result> {
    const { form, editable } = submission;
    const id = request.id();
    try {
      request.flash('success', await save({ actor: actorOf(request), id, version: form.version }));
      return this.toDuty(id);
    } catch (error) {
      const duty = await this.duties.get(id);
      if (!(error instanceof StaleVersion)) return this.page(submission, duty, form.absorb(error));
      const entries = await this.history.since('duty', id, form.version);
      const contested = rebase(form, editable?.(duty) ?? { version: String(duty.version) });
      return this.page(submission, duty, 409, { entries, contested });
    }
  }

  toDuty(id: number): Result {
    return redirect(this.router.url('duties.show', { id }));
  }
}
