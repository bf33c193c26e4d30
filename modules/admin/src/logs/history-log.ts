import { And, type FindOptionsWhere, LessThan, MoreThanOrEqual, Raw } from 'typeorm';
import {
  Accounts,
  addDays,
  type AuthoredEntry,
  CourtClock,
  Database,
  fullName,
  HistoryEntry,
  type IsoDate,
  type Option,
} from '#core';
import { injectable } from '#mvc';

export interface HistoryFilter {
  readonly channel: HistoryEntry['channel'] | null;
  readonly subject: string;
  readonly user: number | null;
  readonly from: IsoDate | null;
  readonly to: IsoDate | null;
  readonly text: string;
}

/** An entry about an account also has its holder's name. */
export type LoggedEntry = AuthoredEntry & { readonly about: string };

const EXPORT_STEP = 1000;

/** Reads the history of all records together, newest first. */
@injectable()
export class HistoryLog {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly clock: CourtClock,
  ) {}

  async choices(): Promise<Record<'subject' | 'user', Option[]>> {
    const subjects = await this.database.select<{ subject: string }>(
      'SELECT DISTINCT subject FROM history ORDER BY subject',
      [],
      { isSlow: true },
    );
    return {
      subject: subjects.map(({ subject }) => ({ value: subject, label: subject })),
      user: (await this.accounts.all()).map(({ id, person }) => ({ value: id, label: fullName(person) })),
    };
  }

  count(filter: HistoryFilter): Promise<number> {
    return this.database.slowReader.countBy(HistoryEntry, this.conditionOf(filter));
  }

  list(filter: HistoryFilter, range: { skip: number; take: number }): Promise<LoggedEntry[]> {
    return this.read(this.conditionOf(filter), range);
  }

  async *all(filter: HistoryFilter): AsyncGenerator<LoggedEntry> {
    for (let before: number | undefined = Number.MAX_SAFE_INTEGER; before;) {
      const entries = await this.read(
        { ...this.conditionOf(filter), id: LessThan(before) },
        { skip: 0, take: EXPORT_STEP },
      );
      yield* entries;
      before = entries[EXPORT_STEP - 1]?.id;
    }
  }

  private async read(
    where: FindOptionsWhere<HistoryEntry>,
    range: { skip: number; take: number },
  ): Promise<LoggedEntry[]> {
    const entries = await this.database.slowReader.find(HistoryEntry, {
      where,
      order: { id: 'DESC' },
      ...range,
    });
    const holderOf = ({ subject, subjectId }: HistoryEntry): number | null =>
      subject === 'user' ? subjectId : null;
    const nameOf = await this.accounts.namesOf(entries.flatMap((entry) => [entry.userId, holderOf(entry)]));
    return entries.map((entry) => ({
      ...entry,
      author:
        entry.actorName || (entry.userId === null && entry.address ? 'a visitor' : nameOf(entry.userId)),
      about: holderOf(entry) ? nameOf(entry.subjectId) : '',
    }));
  }

  private conditionOf({
    channel,
    subject,
    user,
    from,
    to,
    text,
  }: HistoryFilter): FindOptionsWhere<HistoryEntry> {
    const startOf = (date: IsoDate): Date => this.clock.instantOf({ date, time: '00:00' });
    const period = [
      ...(from ? [MoreThanOrEqual(startOf(from))] : []),
      ...(to ? [LessThan(startOf(addDays(to, 1)))] : []),
    ];
    const mentions = ['action', 'changes', 'notes', 'address'].map(
      (column) => `INSTR(LOWER(${column}), LOWER(:text)) > 0`,
    );
    return {
      ...(channel && { channel }),
      ...(subject && { subject }),
      ...(user && { userId: user }),
      ...(period.length > 0 && { recordedAt: And(...period) }),
      ...(text && { action: Raw(() => `(${mentions.join(' OR ')})`, { text }) }),
    };
  }
}
