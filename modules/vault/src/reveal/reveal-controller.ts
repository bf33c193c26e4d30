import { absorbRefusal, actorOf, field, Form, KeyProblem } from '#core';
import { injectable, type Request, type Result, view } from '#mvc';
import { Vault } from '../secrets/vault';
import { Revealer } from './revealer';

const fields = { password: field.required(field.secret(), 'Enter your password') };

@injectable()
export class RevealController {
  constructor(
    private readonly vault: Vault,
    private readonly revealer: Revealer,
  ) {}

  async form(request: Request): Promise<Result> {
    const holdings = await this.vault.holdingsOf(request.id());
    return view({ ...holdings, form: new Form(), problem: await this.vault.problem() });
  }

  async reveal(request: Request): Promise<Result> {
    const holdings = await this.vault.holdingsOf(request.id());
    const form = new Form(request.body);
    const page = (status: number, more: object = {}): Result =>
      view({ ...holdings, form, ...more }, { status });
    const input = form.read(fields);
    if (!input) return page(422);
    try {
      const actor = { ...actorOf(request), userId: request.user.id };
      return page(200, { revealed: await this.revealer.reveal(actor, input.password, request.id()) });
    } catch (error) {
      if (error instanceof KeyProblem) return page(503, { problem: error.message });
      return page(absorbRefusal(form, error));
    }
  }
}
