import { createHash } from 'node:crypto';
import { Catalog, Database, Interpreter } from '#core';
import { injectable } from '#mvc';
import { Workdays } from '../days/workdays';
import { type Line, lineOf } from '../rules/lines';
import { type Cents, sumOf } from '../rules/money';
import { periodOf } from '../rules/periods';
import { Adjustments } from './adjustments';
import type { Statement } from './entities';
import { type StatementHead, Statements } from './statements';

/** What a statement says. */
export interface Sheet {
  readonly payee: readonly string[];
  readonly lines: readonly Line[];
  readonly total: Cents;
}

type Draft = Pick<Statement, 'id' | 'interpreterId' | 'firstDate' | 'lastDate'>;

/** Goes with the button that approves, so that only what was on the page can be approved. */
export function digestOf({ lines }: Sheet): string {
  return createHash('sha256').update(JSON.stringify(lines)).digest('base64url');
}

/** Adjustments go on an interpreter's earliest draft, and on no other. */
export function carrierAmong(statements: readonly StatementHead[]): StatementHead | undefined {
  return statements.find(({ status }) => status === 'draft');
}

@injectable()
export class Sheets {
  constructor(
    private readonly database: Database,
    private readonly statements: Statements,
    private readonly workdays: Workdays,
    private readonly adjustments: Adjustments,
    private readonly catalog: Catalog,
  ) {}

  /** A draft's is worked out afresh. Any other's is read as it was approved. */
  async of(statement: Statement): Promise<Sheet> {
    const { id, interpreterId, status, payee } = statement;
    const lines: Line[] =
      status === 'draft'
        ? await this.linesOfDraft(statement, interpreterId)
        : await this.statements.linesOf(id);
    return {
      payee: payee ?? (await this.payee(interpreterId)),
      lines,
      total: sumOf(lines, ({ cents }) => cents),
    };
  }

  /** For lists, whose drafts share one search for everyone's adjustments. */
  async totalOf(statement: StatementHead): Promise<Cents> {
    return statement.total ?? sumOf(await this.linesOfDraft(statement, undefined), ({ cents }) => cents);
  }

  async payee(id: number): Promise<string[]> {
    const { name } = (await this.catalog.lists()).interpreters.get(id);
    const home = await this.database.reader.findOneBy(Interpreter, { id });
    const town = [home?.city, `${home?.state ?? ''} ${home?.zip ?? ''}`.trim()].filter(Boolean).join(', ');
    return [name, home?.address1, home?.address2, town, home?.country].filter((line): line is string =>
      Boolean(line),
    );
  }

  private async linesOfDraft(draft: Draft, searched: number | undefined): Promise<Line[]> {
    const { id, interpreterId } = draft;
    const days = (await this.workdays.between(periodOf(draft), interpreterId)).map(lineOf);
    if (carrierAmong(await this.statements.of(interpreterId))?.id !== id) return days;
    const { lines } = await this.adjustments.pending(searched);
    return [...days, ...lines.filter((line) => line.interpreterId === interpreterId)];
  }
}
