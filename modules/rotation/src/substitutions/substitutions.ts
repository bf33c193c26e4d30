import { InvalidInput, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { phraseOf } from '../duties/describe-duty';
import type { Member, StoredDuty } from '../duties/duties';
import { DutyJournal, type Revision } from '../duties/duty-journal';
import { DutySubstitution } from '../duties/entities';
import { isSameStretch, type Stretch, stretchOf, type Turn, turnFor } from '../duties/turns';

@injectable()
export class Substitutions {
  constructor(private readonly journal: DutyJournal) {}

  /** Without a person, the day or week goes back to whoever would have it otherwise. Returns which it was. */
  arrange(revision: Revision, asked: Stretch, personId: number | null): Promise<Stretch> {
    const action = personId === null ? 'substitute removed' : 'substitute arranged';
    return this.journal.revise(revision, action, async (work, duty) => {
      const stretch = stretchOf(duty, asked.span, asked.date);
      if (personId !== null) turnAt(duty, stretch, 'date');
      await give(work, duty, stretch, personId);
      return stretch;
    });
  }

  /** Each takes the other's turn, and a substitute for a single day of it stays. Returns the turns as they were. */
  swap(revision: Revision, dates: Record<'first' | 'second', string>): Promise<[Turn<Member>, Turn<Member>]> {
    return this.journal.revise(revision, 'turns swapped', async (work, duty) => {
      const first = turnAt(duty, stretchOf(duty, 'week', dates.first), 'first');
      const second = turnAt(duty, stretchOf(duty, 'week', dates.second), 'second');
      if (first.assigned === second.assigned)
        throw new InvalidInput({ second: `${first.assigned.name} has both. Choose someone else’s turn` });
      await give(work, duty, first, second.assigned.id);
      await give(work, duty, second, first.assigned.id);
      return [first, second];
    });
  }
}

function turnAt(duty: StoredDuty, stretch: Stretch, fieldName: string): Turn<Member> {
  const turn = turnFor(duty, stretch);
  if (turn) return turn;
  const why = duty.retiredOn && stretch.date >= duty.retiredOn ? 'is retired by' : 'has no line-up yet for';
  throw new InvalidInput({ [fieldName]: `The duty ${why} ${phraseOf(stretch)}. Choose another date` });
}

/** Touches this day's or week's row alone, and keeps none for the person who would have the turn without it. */
async function give(
  work: UnitOfWork,
  duty: StoredDuty,
  stretch: Stretch,
  personId: number | null,
): Promise<void> {
  const row = { dutyId: duty.id, span: stretch.span, date: stretch.date };
  await work.deleteWhere(DutySubstitution, row);
  const substitutions = duty.substitutions.filter((each) => !isSameStretch(each, stretch));
  const otherwise = turnFor({ ...duty, substitutions }, stretch)?.assigned;
  if (personId !== null && personId !== otherwise?.id)
    await work.insert(DutySubstitution, { ...row, personId });
}
