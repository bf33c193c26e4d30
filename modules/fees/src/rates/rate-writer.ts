import {
  type Actor,
  Catalog,
  changesBetween,
  counted,
  Database,
  insistOn,
  InvalidInput,
  notesOn,
  StaleVersion,
  type Versioned,
  type Warning,
} from '#core';
import { injectable, NotFound } from '#mvc';
import { Statements } from '../statements/statements';
import type { AnyRate, Details, RateKind } from './rate-kinds';
import { Rates } from './rates';

export const BACKDATED = 'backdated';

@injectable()
export class RateWriter {
  constructor(
    private readonly database: Database,
    private readonly rates: Rates,
    private readonly statements: Statements,
    private readonly catalog: Catalog,
  ) {}

  async get(kind: RateKind, id: number): Promise<AnyRate> {
    const rate = kind.among(await this.rates.all()).find((each) => each.id === id);
    if (!rate) throw new NotFound('This rate has been removed, or never existed.');
    return rate;
  }

  /** Adds a rate, or changes the one that was `seen`. */
  save(
    actor: Actor,
    kind: RateKind,
    details: Details,
    { seen, accepted = [] }: { seen?: Versioned; accepted?: readonly string[] } = {},
  ): Promise<void> {
    return this.database.write(actor, async (work) => {
      const before = seen && (await this.unchanged(kind, seen));
      const lists = await this.catalog.lists();
      const changes = changesBetween(
        before ? kind.describe(before, lists) : {},
        kind.describe(details, lists),
      );
      if (Object.keys(changes).length === 0) return;

      await this.refuseTwin(kind, details, before);
      const warnings = await this.warningsAbout(before ? [before, details] : [details]);
      insistOn(warnings, accepted);
      await work.record({
        subject: kind.noun,
        subjectId: before?.id ?? (await work.insert(kind.Entity, details)),
        subjectVersion: before ? await work.update(kind.Entity, before, details) : 1,
        action: before ? 'changed' : 'added',
        changes,
        notes: notesOn(warnings),
      });
    });
  }

  remove(actor: Actor, kind: RateKind, seen: Versioned): Promise<AnyRate> {
    return this.database.write(actor, async (work) => {
      const rate = await this.unchanged(kind, seen);
      const was = kind.describe(rate, await this.catalog.lists());
      const changes = changesBetween(was, Object.fromEntries(Object.keys(was).map((label) => [label, ''])));
      await work.deleteWhere(kind.Entity, { id: rate.id });
      await work.record({ subject: kind.noun, subjectId: rate.id, action: 'removed', changes });
      return rate;
    });
  }

  private async unchanged(kind: RateKind, { id, version }: Versioned): Promise<AnyRate> {
    const rate = await this.get(kind, id);
    if (rate.version !== version) throw new StaleVersion();
    return rate;
  }

  private async refuseTwin(kind: RateKind, details: Details, before: AnyRate | undefined): Promise<void> {
    const keys = ['firstDate', 'interpreterClass', 'interpreterId'] as const;
    const hasTwin = kind
      .among(await this.rates.all())
      .some((rate) => rate.id !== before?.id && keys.every((key) => rate[key] === details[key]));
    if (hasTwin)
      throw new InvalidInput({ firstDate: 'Such a rate already begins on that day. Edit that one instead' });
  }

  private async warningsAbout(versions: readonly Details[]): Promise<Warning[]> {
    const reached = (await this.statements.all()).filter(
      (statement) =>
        statement.status !== 'draft' &&
        versions.some(
          ({ interpreterId, firstDate, lastDate }) =>
            (interpreterId ?? statement.interpreterId) === statement.interpreterId &&
            firstDate <= statement.lastDate &&
            (!lastDate || statement.firstDate <= lastDate),
        ),
    );
    if (reached.length === 0) return [];
    const text = `This reaches back into the period of ${counted(reached.length, 'approved statement')}. What was approved stays as it is, and any difference becomes an adjustment.`;
    return [{ key: BACKDATED, text }];
  }
}
