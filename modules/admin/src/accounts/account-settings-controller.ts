import {
  accountSettings,
  actorOf,
  field,
  Form,
  openForm,
  type Parsed,
  rebase,
  type Registration,
  SECOND_FACTOR_SCOPES,
  type Settings,
  StaleVersion,
  valuesForEditing,
} from '#core';
import { redirect, type Request, type Result, type Router, type Values, view } from '#mvc';
import { REFUSAL_GRACE_DAYS } from './ghost-rules';

const fields = {
  domains: field.parsed(parseDomains).transform((domains) => domains ?? []),
  secondFactorFrom: field.text(30).refine((role) => SECOND_FACTOR_SCOPES.has(role), 'Choose from the list'),
  dormantDays: field.required(field.wholeNumber(30, 3650), 'Enter a number of days'),
  disablesGhosts: field.checkbox(),
};

export class AccountSettingsController {
  constructor(
    private readonly settings: Settings,
    private readonly registration: Registration,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    return this.page(openForm(request, await this.editable()), 200);
  }

  async save(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const input = form.read(fields);
    if (!input) return this.page(form, 422);
    try {
      await this.settings.save(actorOf(request), accountSettings, input, form.version);
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      return this.page(form, 409, { entries: [], contested: rebase(form, await this.editable()) });
    }
    request.flash('success', 'The account settings are saved.');
    return redirect(this.router.url('accounts.settings'));
  }

  private async editable(): Promise<Values> {
    const { values, version } = await this.settings.read(accountSettings);
    const texts = {
      domains: values.domains.join('\n'),
      secondFactorFrom: values.secondFactorFrom,
      dormantDays: String(values.dormantDays),
      disablesGhosts: values.disablesGhosts ? 'on' : '',
    };
    return valuesForEditing(texts, version);
  }

  private page(form: Form, status: number, conflict?: object): Result {
    const scopes = [...SECOND_FACTOR_SCOPES].map(([value, label]) => ({ value, label }));
    return view({ form, conflict, scopes, isOpen: this.registration.isOpen, REFUSAL_GRACE_DAYS }, { status });
  }
}

function parseDomains(text: string): Parsed<string[]> {
  const domains = text
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((domain) => domain.replace(/^@/, ''));
  const wrong = domains.find((domain) => !/^([a-z\d][a-z\d-]*\.)+[a-z]{2,}$/.test(domain));
  if (wrong === undefined) return { value: [...new Set(domains)] };
  return { problem: `“${wrong}” is not a domain. Enter what follows the @, such as court.example` };
}
