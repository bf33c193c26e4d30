import { CourtClock, formatDate, InvalidInput, type IsoDate, mondayOf, type UnitOfWork } from '#core';
import { injectable, NotFound, Refusal } from '#mvc';
import type { StoredDuty, StoredLineUp } from '../duties/duties';
import { DutyJournal, type Revision } from '../duties/duty-journal';
import { DutyLineUp, DutyMember } from '../duties/entities';
import type { LineUp } from '../duties/turns';

/** A line-up can be changed until its first week is over. After that it is the record of who had the duty. */
export function isOpen({ startDate }: Pick<StoredLineUp, 'startDate'>, today: IsoDate): boolean {
  return startDate >= mondayOf(today);
}

export async function insertLineUp(work: UnitOfWork, dutyId: number, lineUp: LineUp<number>): Promise<void> {
  const lineUpId = await work.insert(DutyLineUp, { dutyId, startDate: lineUp.startDate });
  await insertMembers(work, lineUpId, lineUp);
}

function insertMembers(work: UnitOfWork, lineUpId: number, { members }: LineUp<number>): Promise<void> {
  return work.insertAll(
    DutyMember,
    members.map((personId, place) => ({ lineUpId, place, personId })),
  );
}

@injectable()
export class LineUps {
  constructor(
    private readonly journal: DutyJournal,
    private readonly clock: CourtClock,
  ) {}

  add(revision: Revision, lineUp: LineUp<number>): Promise<void> {
    return this.journal.revise(revision, 'line-up added', (work, duty) => {
      this.checkStart(duty, lineUp);
      return insertLineUp(work, duty.id, lineUp);
    });
  }

  /** One that was withdrawn while its form was open is added anew. */
  change(revision: Revision, id: number, lineUp: LineUp<number>): Promise<void> {
    return this.journal.revise(revision, 'line-up changed', async (work, duty) => {
      this.checkStart(duty, lineUp, id);
      const stored = duty.lineUps.find((each) => each.id === id);
      if (!stored) return insertLineUp(work, duty.id, lineUp);
      if (!isOpen(stored, this.clock.today()))
        throw new InvalidInput({ startDate: 'This line-up has begun. Add a new one to follow it' });
      await work.updateWhere(DutyLineUp, { id }, { startDate: lineUp.startDate });
      await work.deleteWhere(DutyMember, { lineUpId: id });
      await insertMembers(work, id, lineUp);
    });
  }

  /** Returns what it was. */
  withdraw(revision: Revision, id: number): Promise<StoredLineUp> {
    return this.journal.revise(revision, 'line-up withdrawn', async (work, duty) => {
      const lineUp = this.open(duty, id);
      if (duty.lineUps.length === 1)
        throw new Refusal('A duty needs a line-up. Edit this one, or retire the duty.');
      await work.deleteWhere(DutyLineUp, { id });
      return lineUp;
    });
  }

  open({ lineUps }: StoredDuty, id: number): StoredLineUp {
    const lineUp = lineUps.find((each) => each.id === id);
    if (!lineUp) throw new NotFound();
    if (!isOpen(lineUp, this.clock.today()))
      throw new Refusal('This line-up has begun, and stays as it is. Add a new one to follow it.');
    return lineUp;
  }

  private checkStart({ lineUps }: StoredDuty, lineUp: LineUp<number>, id?: number): void {
    const today = this.clock.today();
    if (!isOpen(lineUp, today))
      throw new InvalidInput({
        startDate: `Enter ${formatDate(mondayOf(today), 'typed')} or a later Monday`,
      });
    if (lineUps.some((other) => other.id !== id && other.startDate === lineUp.startDate))
      throw new InvalidInput({
        startDate: 'Another line-up starts then. Edit that one, or choose another Monday',
      });
  }
}
