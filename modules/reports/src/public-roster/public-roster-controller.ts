import { compareNames, Form, type Option, Settings } from '#core';
import { HttpError, injectable, json, type Request, type Result, view } from '#mvc';
import { type PublicInterpreter, PublicRoster } from './public-roster';
import { rosterSettings } from './roster-settings';

@injectable()
export class PublicRosterController {
  constructor(
    private readonly roster: PublicRoster,
    private readonly settings: Settings,
  ) {}

  async show(request: Request): Promise<Result> {
    const interpreters = await this.published(request);
    const offered = (await this.roster.all()).flatMap(({ languages }) => languages);
    return view({
      interpreters,
      form: new Form(request.query),
      languages: optionsNamed(offered.map(({ language }) => language)),
      credentials: optionsNamed(offered.flatMap(({ credential }) => credential ?? [])),
    });
  }

  async data(request: Request): Promise<Result> {
    return json({ interpreters: await this.published(request) });
  }

  private async published(request: Request): Promise<PublicInterpreter[]> {
    if (!(await this.settings.read(rosterSettings)).values.publicRoster) throw new HttpError(404);
    return this.roster.matching(request.input('language'), request.input('credential'));
  }
}

function optionsNamed(names: readonly string[]): Option[] {
  return [...new Set(names)].sort(compareNames).map((name) => ({ value: name, label: name }));
}
