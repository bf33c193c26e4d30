import { actorOf, CourtClock, Form, History, KeyProblem, openForm, StaleVersion } from '#core';
import { injectable, isSecretName, redirect, type Request, type Result, Router, view } from '#mvc';
import { isUnlikelyBirthDate, readSecrets } from './secret-fields';
import { type NewValues, Vault } from './vault';

@injectable()
export class VaultController {
  constructor(
    private readonly vault: Vault,
    private readonly history: History,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const { version } = await this.vault.holdingsOf(request.id());
    const form = openForm(request, { version: String(version) });
    return this.page(request, form, 200, { problem: await this.vault.problem() });
  }

  async save(request: Request): Promise<Result> {
    const id = request.id();
    await this.vault.holdingsOf(id);
    const form = new Form(request.body);
    const values = readSecrets(form, this.clock.today());
    if (!values) return this.page(request, form, 422);
    try {
      const { madeKey } = await this.vault.store(actorOf(request), id, values, form.version);
      this.confirm(request, values, madeKey);
      return redirect(this.router.url('interpreters.show', { id }));
    } catch (error) {
      if (error instanceof KeyProblem) return this.page(request, form, 503, { problem: error.message });
      if (!(error instanceof StaleVersion)) throw error;
      form.values = { ...form.values, version: String((await this.vault.holdingsOf(id)).version) };
      return this.page(request, form, 409, { isStale: true });
    }
  }

  private confirm(request: Request, values: NewValues, madeKey: boolean): void {
    if (Object.values(values).every((value) => value === undefined))
      return request.flash('info', 'Nothing was changed.');
    request.flash('success', 'The private details are saved.');
    if (values.birthDate && isUnlikelyBirthDate(values.birthDate, this.clock.today()))
      request.flash('warning', 'By that birth date, the interpreter is under 18 or over 100. Check it.');
    if (madeKey) {
      const advice =
        'Ask your administrator to back it up now, apart from the data: without it these details are lost.';
      request.flash('warning', `This first use created ${this.vault.keySourceName}. ${advice}`);
    }
  }

  /** Unlike other forms, this one does not give back what was typed. */
  private async page(request: Request, form: Form, status: number, more: object = {}): Promise<Result> {
    form.values = Object.fromEntries(Object.entries(form.values).filter(([name]) => !isSecretName(name)));
    const holdings = await this.vault.holdingsOf(request.id());
    const history = await this.history.of('vault', request.id());
    const wasEmptied = status !== 200 || form.restored;
    form.restored = false;
    return view({ ...holdings, form, history, wasEmptied, ...more }, { status });
  }
}
