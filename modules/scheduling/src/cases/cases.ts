import {
  allOf,
  type CaseNumber,
  Catalog,
  CourtClock,
  Database,
  formatCaseNumber,
  type IsoDate,
  type ListedInterpreter,
} from '#core';
import { injectable } from '#mvc';
import { type DefendantName, formatDefendantName } from '../defendants/defendant-name';
import { NOT_DELETED } from '../events/event-filter';
import { inCase } from './case-sql';

export interface CaseInterpreter {
  readonly interpreter: ListedInterpreter;
  /** Events before today. */
  readonly worked: number;
  readonly lastDate: IsoDate | null;
  readonly nextDate: IsoDate | null;
}

export interface CaseSummary {
  /** The numbers that its events carry: several where offices differ. */
  readonly dockets: readonly string[];
  readonly judges: readonly string[];
  readonly languages: readonly string[];
  readonly defendants: readonly { readonly id: number; readonly name: string }[];
  readonly interpreters: readonly CaseInterpreter[];
}

/** A case has no record of its own. It is the undeleted events that carry its number. */
@injectable()
export class Cases {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  async eventCount(number: CaseNumber): Promise<number> {
    const [row] = await this.select<{ count: number }>(number, 'COUNT(*) AS count FROM events e');
    return row?.count ?? 0;
  }

  async summaryOf(number: CaseNumber): Promise<CaseSummary> {
    const rows = await this.select<{ office: number | null; judgeId: number; languageId: number }>(
      number,
      'e.case_office AS office, e.judge_id AS judgeId, e.language_id AS languageId FROM events e',
      'ORDER BY e.date DESC, e.id',
    );
    const names = await this.select<DefendantName & { id: number }>(
      number,
      `d.id, d.surnames, d.given_names AS givenNames
       FROM events e CROSS JOIN event_defendants ed ON ed.event_id = e.id CROSS JOIN defendants d ON d.id = ed.defendant_id`,
      'ORDER BY d.surnames_key, d.given_names_key, d.id',
    );
    const { judges, languages } = await this.catalog.lists();
    const distinct = (textOf: (row: (typeof rows)[number]) => string): string[] => [
      ...new Set(rows.map(textOf)),
    ];
    return {
      dockets: distinct(({ office }) => formatCaseNumber({ ...number, office })).sort(),
      judges: distinct(({ judgeId }) => judges.get(judgeId).name),
      languages: distinct(({ languageId }) => languages.get(languageId).name),
      defendants: [...new Map(names.map((name) => [name.id, formatDefendantName(name)]))].map(
        ([id, name]) => ({ id, name }),
      ),
      interpreters: await this.interpretersOf(number),
    };
  }

  /** Those who know it best come first. A cancelled event taught nobody anything. */
  private async interpretersOf(number: CaseNumber): Promise<CaseInterpreter[]> {
    const rows = await this.select<{ id: number; date: IsoDate }>(
      number,
      'a.interpreter_id AS id, e.date FROM events e CROSS JOIN assignments a ON a.event_id = e.id',
      'AND e.cancellation_reason_id IS NULL ORDER BY e.date',
    );
    const today = this.clock.today();
    const { interpreters } = await this.catalog.lists();
    return interpreters.all
      .flatMap((interpreter) => {
        const dates = rows.filter(({ id }) => id === interpreter.id).map(({ date }) => date);
        const past = dates.filter((date) => date < today);
        const standing = {
          worked: past.length,
          lastDate: past.at(-1) ?? null,
          nextDate: dates[past.length] ?? null,
        };
        return dates.length > 0 ? { interpreter, ...standing } : [];
      })
      .sort((a, b) => b.worked - a.worked || (b.lastDate ?? '').localeCompare(a.lastDate ?? ''));
  }

  private select<Row>(number: CaseNumber, columnsAndTables: string, ending = ''): Promise<Row[]> {
    const [where, ...parameters] = allOf(inCase(number), [NOT_DELETED]);
    return this.database.select(`SELECT ${columnsAndTables} WHERE ${where} ${ending}`, parameters);
  }
}
