import { HttpError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { judgesField, judgesProblem, judgesWithChambers, personalFields } from '../accounts/account-fields';
import { accountSettings, domainProblem } from '../accounts/account-settings';
import { EvenPace } from '../authentication/even-pace';
import { absorbRefusal } from '../authentication/too-many-tries';
import { field } from '../forms/fields';
import { Form, optionsOf } from '../forms/form';
import { actorOf } from '../history/history-entry';
import type { ListedJudge } from '../people/judges';
import { Catalog } from '../records/catalog';
import type { Hat } from '../records/entities';
import { Settings } from '../settings/settings';
import { Registration } from './registration';

interface Choices {
  readonly hats: readonly Hat[];
  readonly judges: readonly ListedJudge[];
  readonly domains: readonly string[];
}

@injectable()
export class RegistrationController {
  constructor(
    private readonly registration: Registration,
    private readonly catalog: Catalog,
    private readonly settings: Settings,
    private readonly pace: EvenPace,
    private readonly router: Router,
  ) {}

  async form(): Promise<Result> {
    return this.page(new Form(), await this.choices(), 200);
  }

  async register(request: Request): Promise<Result> {
    const choices = await this.choices();
    const form = new Form(request.body);
    const fields = {
      ...personalFields,
      hat: field.required(field.record(choices.hats), 'Choose your job'),
      judges: judgesField(choices.judges),
    };
    const input = form.read(fields, ({ email, hat, judges }) => ({
      email: domainProblem(email, choices.domains),
      judges: judgesProblem(hat, judges),
    }));
    if (!input) return this.page(form, choices, 422);

    const { hat, judges, ...personal } = input;
    const details = { ...personal, hatId: hat.id, judgeIds: hat.worksInChambers ? judges : [] };
    try {
      await this.pace.keep(() => this.registration.register(actorOf(request), details));
    } catch (error) {
      return this.page(form, choices, absorbRefusal(form, error));
    }
    return redirect(this.router.url('user.check-mail', { after: 'registering' }));
  }

  private async choices(): Promise<Choices> {
    if (!this.registration.isOpen)
      throw new HttpError(
        404,
        'Registration is closed. If you need an account, ask the Interpreters Office.',
      );
    const lists = await this.catalog.lists();
    const { domains } = (await this.settings.read(accountSettings)).values;
    const hats = lists.hats.offered().filter(({ mayRequest }) => mayRequest);
    return { hats, judges: judgesWithChambers(lists), domains };
  }

  private page(form: Form, { hats, judges, domains }: Choices, status: number): Result {
    const { reasons } = this.registration;
    return view({ form, hats, judges: optionsOf(judges), domains, reasons }, { status });
  }
}
