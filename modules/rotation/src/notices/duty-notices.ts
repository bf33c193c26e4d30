import { CourtClock, type MailBlock, Outbox, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { labelOf } from '../duties/describe-duty';
import type { Member, StoredDuty } from '../duties/duties';
import type { Stretch } from '../duties/turns';
import { handovers } from './handovers';

const WEEKS_TOLD = 13;

/** Mail to the people who have a duty, if the duty asks for it. */
@injectable()
export class DutyNotices {
  constructor(
    private readonly outbox: Outbox,
    private readonly clock: CourtClock,
  ) {}

  async tellOfChange(work: UnitOfWork, before: StoredDuty, after: StoredDuty): Promise<void> {
    const people = new Map([...peopleOf(before), ...peopleOf(after)]);
    for (const [id, { gained, lost }] of handovers([before, after], this.clock.today(), WEEKS_TOLD)) {
      await this.send(work, after, people.get(id), `Your turns have changed: ${after.name}`, [
        `Your turns at “${after.name}” have changed. These are the changes in the next ${WEEKS_TOLD} weeks.`,
        ...listed('You now have:', gained),
        ...listed('You no longer have:', lost),
      ]);
    }
  }

  remind(work: UnitOfWork, duty: StoredDuty, person: Member, stretches: readonly Stretch[]): Promise<void> {
    return this.send(work, duty, person, `Your turn is coming: ${duty.name}`, [
      ...listed(`You have “${duty.name}” for:`, stretches),
      ...(duty.description ? [duty.description] : []),
    ]);
  }

  private async send(
    work: UnitOfWork,
    duty: StoredDuty,
    person: Member | undefined,
    subject: string,
    body: MailBlock[],
  ): Promise<void> {
    if (!duty.sendsMail || !person?.email || !person.active) return;
    const to = { address: person.email, name: person.name };
    await this.outbox.add(work, { to, subject, body, topic: `duty:${duty.id}` });
  }
}

export function peopleOf({ lineUps, substitutions }: StoredDuty): Map<number, Member> {
  const people = [...lineUps.flatMap(({ members }) => members), ...substitutions.map(({ person }) => person)];
  return new Map(people.map((person) => [person.id, person]));
}

function listed(heading: string, stretches: readonly Stretch[]): MailBlock[] {
  return stretches.length === 0 ? [] : [heading, { list: stretches.map(labelOf) }];
}
