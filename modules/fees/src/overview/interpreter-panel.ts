import { Acl, Catalog, CourtClock } from '#core';
import { injectable, type Request, type SlotFiller, type ViewModel } from '#mvc';
import { page } from '../pages/page';
import { Rates } from '../rates/rates';
import { Statements } from '../statements/statements';

const STATEMENTS_SHOWN = 3;

/** On a contractor's page in the roster. */
@injectable()
export class InterpreterPanel implements SlotFiller {
  constructor(
    private readonly statements: Statements,
    private readonly rates: Rates,
    private readonly catalog: Catalog,
    private readonly acl: Acl,
    private readonly clock: CourtClock,
  ) {}

  async fill(request: Request, id: number): Promise<ViewModel | undefined> {
    if (!this.acl.allows(request.identity, 'fees:view')) return undefined;
    const statements = (await this.statements.of(id)).slice(-STATEMENTS_SHOWN).reverse();
    if (statements.length === 0 && (await this.catalog.lists()).interpreters.find(id)?.isStaff)
      return undefined;
    const rate = (await this.rates.all()).card.heldBy(id, this.clock.today());
    return page('interpreter-panel', { id, statements, rate });
  }
}
