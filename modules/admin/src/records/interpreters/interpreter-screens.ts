import { addDays, CourtClock, pageOfLongList, Settings } from '#core';
import { injectable, type Request, type Values } from '#mvc';
import { EventSearch } from '#scheduling';
import type { Stored } from '../record-kind';
import type { Tailoring } from '../screens/tailoring';
import type { InterpreterDetails } from './interpreter-details';
import { interpreterFormSettings } from './optional-fields';

const PAST_PAGE_SIZE = 15;

@injectable()
export class InterpreterScreens implements Tailoring<InterpreterDetails> {
  readonly listActions = 'interpreters/actions';

  constructor(
    private readonly settings: Settings,
    private readonly search: EventSearch,
    private readonly clock: CourtClock,
  ) {}

  async hidden(): Promise<string[]> {
    const { values } = await this.settings.read(interpreterFormSettings);
    return Object.entries(values).flatMap(([name, isShown]) => (isShown ? [] : name));
  }

  /** Each row of the form sends a `language` and a `credential`. */
  gather(body: Values): Values {
    if (body.language === undefined) return body;
    const credentials = [body.credential].flat();
    const pairs = [body.language].flat().map((language, row) => `${language}:${credentials[row] ?? ''}`);
    return { ...body, languages: pairs.filter((pair) => pair !== ':') };
  }

  async aside(
    request: Request,
    { id }: Stored<InterpreterDetails>,
  ): Promise<{ template: string; variables: object }> {
    const today = this.clock.today();
    const coming = [];
    for await (const event of (await this.search.find({ interpreter: id, from: today, order: 'asc' })).all())
      coming.push(event);
    const past = await pageOfLongList(
      request,
      await this.search.find({ interpreter: id, to: addDays(today, -1) }),
      PAST_PAGE_SIZE,
    );
    return { template: 'interpreters/aside', variables: { id, coming, past } };
  }
}
