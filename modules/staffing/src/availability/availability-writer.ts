import { In } from 'typeorm';
import {
  type Actor,
  Database,
  formatDate,
  type IsoDate,
  Links,
  type ListedInterpreter,
  Outbox,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { briefly } from '#scheduling';
import { type Answer, answerIn, ANSWERS, describeChanges, inWords } from './answers';
import { Availability } from './availability';
import { Bookings, type Conflict } from './bookings';
import { MarkedDay } from './marked-day';

export interface Entry {
  readonly date: IsoDate;
  readonly answer: Answer;
  /** Without one, a day keeps its note for as long as it keeps its answer. */
  readonly note?: string;
}

/** Saves answers. An absence is never held back for an assignment, since the office most needs to hear of just that one. */
@injectable()
export class AvailabilityWriter {
  constructor(
    private readonly database: Database,
    private readonly availability: Availability,
    private readonly bookings: Bookings,
    private readonly outbox: Outbox,
    private readonly links: Links,
  ) {}

  /** `entries` are in order of date. Returns the conflicts that they have made. */
  save(actor: Actor, interpreter: ListedInterpreter, entries: readonly Entry[]): Promise<Conflict[]> {
    return this.database.write(actor, async (work) => {
      const standing = (await this.bookings.conflictsOf(interpreter.id)).map(({ event }) => event.id);
      await this.store(work, interpreter.id, entries);
      const conflicts = (await this.bookings.conflictsOf(interpreter.id)).filter(
        ({ event }) => !standing.includes(event.id),
      );
      if (conflicts.length > 0 && actor.userId === null) await this.tellOffice(work, interpreter, conflicts);
      return conflicts;
    });
  }

  private async store(work: UnitOfWork, interpreterId: number, entries: readonly Entry[]): Promise<void> {
    const [first, last] = [entries[0], entries.at(-1)];
    if (!first || !last) return;
    const marks = await this.availability.of(interpreterId, first.date, last.date);
    const changed = entries
      .map(({ date, answer, note: typed }) => {
        const day = marks.get(date);
        const note = answer === 'none' ? '' : (typed ?? (day && answerIn(day) === answer ? day.note : ''));
        return { date, answer, note, was: inWords(answerIn(day), day?.note), now: inWords(answer, note) };
      })
      .filter(({ was, now }) => was !== now);
    if (changed.length === 0) return;

    await work.deleteWhere(MarkedDay, { interpreterId, date: In(changed.map(({ date }) => date)) });
    await work.insertAll(
      MarkedDay,
      changed
        .filter(({ answer }) => answer !== 'none')
        .map(({ date, answer, note }) => {
          const { morning, afternoon } = ANSWERS[answer];
          return { interpreterId, date, morning, afternoon, note };
        }),
    );
    await work.record({
      subject: 'availability',
      subjectId: interpreterId,
      action: work.actor.userId === null ? 'answered' : 'entered',
      changes: describeChanges(changed),
    });
  }

  private async tellOffice(
    work: UnitOfWork,
    { id, name }: ListedInterpreter,
    conflicts: readonly Conflict[],
  ): Promise<void> {
    const to = this.outbox.officeRecipient;
    if (!to) return;
    await this.outbox.add(work, {
      to,
      subject: `Away, but assigned: ${name}, ${formatDate(conflicts[0]?.event.date ?? null, 'short')}`,
      body: [
        `${name} has marked time as away, and is still assigned to the following. Nothing on the schedule was changed.`,
        ...conflicts.map(({ event }) => ({
          link: {
            label: `${formatDate(event.date)}, ${briefly(event)}`,
            url: this.links.to('events.show', { id: event.id }),
          },
        })),
      ],
      topic: `availability:${id}`,
    });
  }
}
