import { type Actor, CourtClock, Database, fold, InvalidInput } from '#core';
import { injectable } from '#mvc';
import { insertLineUp } from '../line-ups/line-ups';
import { Duties } from './duties';
import { DutyJournal, type Revision } from './duty-journal';
import { Duty } from './entities';
import { lastDayOf, type LineUp } from './turns';

export type DutyDetails = Pick<Duty, 'name' | 'description' | 'weekday' | 'onSchedule' | 'sendsMail'>;

@injectable()
export class DutyWriter {
  constructor(
    private readonly database: Database,
    private readonly duties: Duties,
    private readonly journal: DutyJournal,
    private readonly clock: CourtClock,
  ) {}

  create(actor: Actor, details: DutyDetails, lineUp: LineUp<number>): Promise<number> {
    return this.database.write(actor, async (work) => {
      const id = await work.insert(Duty, { ...details, nameKey: await this.freeKey(details.name) });
      await insertLineUp(work, id, lineUp);
      await this.journal.recordNew(work, id);
      return id;
    });
  }

  update(revision: Revision, details: DutyDetails): Promise<void> {
    return this.journal.revise(revision, 'edited', async (work, { id, weekday, substitutions }) => {
      const today = this.clock.today();
      if (details.weekday !== weekday && substitutions.some((each) => lastDayOf(each) >= today)) {
        throw new InvalidInput({
          weekday:
            'Substitutes have been arranged for the present days. Remove them before you change the day',
        });
      }
      await work.updateWhere(Duty, { id }, { ...details, nameKey: await this.freeKey(details.name, id) });
    });
  }

  /** From today nobody has the duty. Earlier days still show who had it. */
  retire(revision: Revision): Promise<unknown> {
    return this.journal.revise(revision, 'retired', (work, { id, retiredOn }) =>
      work.updateWhere(Duty, { id }, { retiredOn: retiredOn ?? this.clock.today() }),
    );
  }

  reinstate(revision: Revision): Promise<unknown> {
    return this.journal.revise(revision, 'reinstated', (work, { id }) =>
      work.updateWhere(Duty, { id }, { retiredOn: null }),
    );
  }

  private async freeKey(name: string, id?: number): Promise<string> {
    const nameKey = fold(name);
    const namesake = (await this.duties.all()).find((duty) => duty.nameKey === nameKey && duty.id !== id);
    if (!namesake) return nameKey;
    throw new InvalidInput({
      name: `There is already a ${namesake.retiredOn ? 'retired ' : ''}duty named “${namesake.name}”. Choose another name`,
    });
  }
}
