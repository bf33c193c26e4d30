import { actorOf, field, Form, Settings } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { PublicRoster } from './public-roster';
import { rosterSettings } from './roster-settings';

const STATES = field.text(300).transform((text) => {
  const names = text.split(/[,;]/).map((name) => name.trim().toUpperCase());
  return [...new Set(names.filter(Boolean))];
});

@injectable()
export class PublishingController {
  constructor(
    private readonly roster: PublicRoster,
    private readonly settings: Settings,
    private readonly router: Router,
  ) {}

  async show(): Promise<Result> {
    const { states } = (await this.settings.read(rosterSettings)).values;
    return this.page(new Form({ states: states.join(', ') }), 200);
  }

  /** The button names the state that it wants, so a stale page can undo nothing by accident. */
  async save(request: Request): Promise<Result> {
    const publicRoster = request.input('publish') === 'yes';
    await this.settings.save(actorOf(request), rosterSettings, { publicRoster });
    request.flash('success', publicRoster ? 'The roster is now public.' : 'The roster is no longer public.');
    return redirect(this.router.url('public-roster.settings'));
  }

  async saveStates(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const input = form.read({ states: STATES });
    if (!input) return this.page(form, 422);
    await this.settings.save(actorOf(request), rosterSettings, input);
    request.flash('success', 'The states are saved.');
    return redirect(this.router.url('public-roster.settings'));
  }

  private async page(form: Form, status: number): Promise<Result> {
    const { publicRoster, states } = (await this.settings.read(rosterSettings)).values;
    const variables = { form, states, isPublished: publicRoster, interpreters: await this.roster.all() };
    return view(variables, { template: 'public-roster/settings', status });
  }
}
