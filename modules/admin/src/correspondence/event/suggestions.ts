import { injectable } from '#mvc';
import { Assignments, Briefings, type StoredEvent } from '#scheduling';
import { AddressBook, type Contact } from '../recipients/address-book';
import type { Kind } from './kinds';

export interface Suggestion extends Contact {
  /** Their part in the event. */
  readonly part: string;
  readonly ticked: boolean;
}

type Part = Pick<Suggestion, 'id' | 'part' | 'ticked'>;

/** The people whom a mail about an event is likely to be for. */
@injectable()
export class Suggestions {
  constructor(
    private readonly book: AddressBook,
    private readonly briefings: Briefings,
    private readonly assignments: Assignments,
  ) {}

  async for(kind: Kind, stored: StoredEvent): Promise<Suggestion[]> {
    const submitterId = stored.submitter?.id ?? 0;
    const parts = [
      ...(kind === 'inquiry' ? await this.candidates(stored) : []),
      ...(await this.interpreters(kind, stored)),
    ];
    const contacts = await this.book.byIds([...parts.map(({ id }) => id), submitterId]);
    const isListed = parts.some(({ id }) => id === submitterId);
    if (!isListed && contacts.some(({ id, active }) => id === submitterId && active))
      parts.push({ id: submitterId, part: 'asked for the event', ticked: false });
    return parts.flatMap((part) =>
      contacts.filter(({ id }) => id === part.id).map((contact) => ({ ...contact, ...part })),
    );
  }

  /** Those who are assigned, and those who were told of it and have been taken off since. */
  private async interpreters(kind: Kind, stored: StoredEvent): Promise<Part[]> {
    const { event, row } = stored;
    const untold = (await this.briefings.untold(stored)).filter((news) => news.kind === kind);
    const isOwed = (id: number): boolean => untold.some(({ interpreterId }) => interpreterId === id);
    const isForTeam =
      kind === 'update' || (kind === 'cancellation' && Boolean(event.cancellation ?? row.deletedAt));
    const team = event.team.map(({ interpreter: { id }, status }) => ({
      id,
      part: status,
      ticked:
        kind === 'confirmation'
          ? status === 'assigned' || isOwed(id)
          : untold.length > 0
            ? isOwed(id)
            : isForTeam,
    }));
    const former = (await this.briefings.of(event.id)).flatMap(({ interpreterId: id }) =>
      id === null || event.has(id) ? [] : { id, part: 'no longer assigned', ticked: isOwed(id) },
    );
    return [...team, ...former];
  }

  /** Contractors first, since it is they who have to be asked. */
  private async candidates(stored: StoredEvent): Promise<Part[]> {
    const briefed = (await this.briefings.of(stored.event.id)).map(({ interpreterId }) => interpreterId);
    return (await this.assignments.candidatesFor(stored, false))
      .filter(({ interpreter, obstacles }) => obstacles.length === 0 && !briefed.includes(interpreter.id))
      .sort((a, b) => Number(a.interpreter.isStaff) - Number(b.interpreter.isStaff))

      .map(({ interpreter, interpreterClass }) => ({
        id: interpreter.id,
        part: `${interpreterClass}, no conflict`,
        ticked: false,
      }));
  }
}
