import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { takePageWanted } from '../access/page-wanted';
import { Form } from '../forms/form';
import { SecondStep } from './second-step';

const PROBLEMS = {
  refused:
    'That code did not sign you in. Each works once, so wait for the next. After several failures the account is locked',
  throttled: 'There have been too many wrong codes today. Try again tomorrow, or ask an administrator',
};

@injectable()
export class SecondStepController {
  constructor(
    private readonly secondStep: SecondStep,
    private readonly router: Router,
  ) {}

  form(request: Request): Result {
    return view({ form: new Form(), isAwaited: this.secondStep.awaitedUser(request) !== undefined });
  }

  async finish(request: Request): Promise<Result> {
    const form = new Form();
    const userId = this.secondStep.awaitedUser(request);
    if (userId === undefined) return view({ form, isAwaited: false }, { status: 422 });

    const code = request.input('token');
    const outcome = code.trim()
      ? await this.secondStep.finish(request, userId, code).catch((error: unknown) => void form.absorb(error))
      : undefined;
    if (outcome === 'accepted') return redirect(takePageWanted(request), this.router.url('home'));
    form.refuse({ token: outcome ? PROBLEMS[outcome] : 'Enter the code' });
    return view({ form, isAwaited: true }, { status: outcome === 'throttled' ? 429 : 422 });
  }
}
