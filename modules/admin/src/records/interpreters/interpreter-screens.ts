import { CourtClock, Database, NOT_DELETED, pageOf, Schedule, type ScheduledEvent, Settings } from '#core';
import { injectable, type Request, type Values } from '#mvc';
import type { Stored } from '../record-kind';
import type { Tailoring } from '../screens/tailoring';
import type { InterpreterDetails } from './interpreter-details';
import { interpreterFormSettings } from './optional-fields';

const PAST_PAGE_SIZE = 15;

const WORK = `FROM assignments a JOIN events e ON e.id = a.event_id WHERE a.interpreter_id = ? AND ${NOT_DELETED}`;

@injectable()
export class InterpreterScreens implements Tailoring<InterpreterDetails> {
  readonly listActions = 'interpreters/actions';

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly schedule: Schedule,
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
    const parameters = [id, this.clock.today()];
    const events = async (rest: string): Promise<ScheduledEvent[]> => {
      const rows = await this.database.select<{ id: number }>(`SELECT e.id ${WORK} AND ${rest}`, parameters);
      return this.schedule.byIds(rows.map((row) => row.id));
    };
    const [done] = await this.database.select<{ count: number }>(
      `SELECT COUNT(*) AS count ${WORK} AND e.date < ?`,
      parameters,
    );
    const coming = await events('e.date >= ? ORDER BY e.date, e.time, e.id');
    const past = await pageOf(
      request,
      done?.count ?? 0,
      ({ skip, take }) =>
        events(`e.date < ? ORDER BY e.date DESC, e.time DESC, e.id LIMIT ${take} OFFSET ${skip}`),
      PAST_PAGE_SIZE,
    );
    return { template: 'interpreters/aside', variables: { id, coming, past } };
  }
}
