import { type Actor, changesBetween, Database, type Description, StaleVersion, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { DutyNotices } from '../notices/duty-notices';
import { describeDuty } from './describe-duty';
import { Duties, type StoredDuty } from './duties';
import { Duty } from './entities';

/** Who changes which duty, and the version that their form showed, if it had one. */
export interface Revision {
  readonly actor: Actor;
  readonly id: number;
  readonly version?: number;
}

/** Surrounds every change to a duty: checks its version, records the change, and tells those whom it affects. */
@injectable()
export class DutyJournal {
  constructor(
    private readonly database: Database,
    private readonly duties: Duties,
    private readonly notices: DutyNotices,
  ) {}

  revise<T>(
    { actor, id, version }: Revision,
    action: string,
    change: (work: UnitOfWork, duty: StoredDuty) => Promise<T>,
  ): Promise<T> {
    return this.database.write(actor, async (work) => {
      const before = await this.duties.get(id);
      if (version !== undefined && version !== before.version) throw new StaleVersion();
      const outcome = await change(work, before);
      const after = await this.duties.get(id);
      const [was, is] = [describeDuty(before), describeDuty(after)];
      const changes = changesBetween(was, { ...emptied(was), ...is });
      if (Object.keys(changes).length === 0) return outcome;

      const subjectVersion = await work.update(Duty, before, {});
      await work.record({ subject: 'duty', subjectId: id, subjectVersion, action, changes });
      await this.notices.tellOfChange(work, before, after);
      return outcome;
    });
  }

  async recordNew(work: UnitOfWork, id: number): Promise<void> {
    const changes = changesBetween({}, describeDuty(await this.duties.get(id)));
    await work.record({ subject: 'duty', subjectId: id, subjectVersion: 1, action: 'added', changes });
  }
}

/** So that a line-up or a substitution that is gone shows as a change. */
function emptied(description: Description): Description {
  return Object.fromEntries(Object.keys(description).map((label) => [label, '']));
}
