import {
  type Account,
  Accounts,
  addDays,
  caseColumnsOf,
  Catalog,
  ChambersMember,
  counted,
  Database,
  type Demo,
  type DemoSeeder,
  groupBy,
  type ListedJudge,
  named,
  Person,
  UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import {
  EventRecords,
  EventTrash,
  EventWarnings,
  EventWriter,
  Schedule,
  type ScheduledEvent,
} from '#scheduling';
import { InterpreterRequest } from '../records/entities';
import { detailsIn, type RequestDetails } from '../records/request-details';
import { type Amendment, RequestJournal } from '../records/request-journal';
import type { StoredRequest } from '../records/request-records';
import { addPastRequests } from './past-requests';
import { type Sample, SAMPLES } from './samples';

const DAY_MS = 86_400_000;
const RECENT_DAYS = 14;

/** The sample clerk's chambers, and requests in every state. Scheduled ones adopt events that are already there. */
@injectable()
export class RequestsSeeder implements DemoSeeder {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly catalog: Catalog,
    private readonly schedule: Schedule,
    private readonly journal: RequestJournal,
    private readonly events: EventRecords,
    private readonly writer: EventWriter,
    private readonly warnings: EventWarnings,
    private readonly trash: EventTrash,
  ) {}

  async seed(demo: Demo): Promise<string> {
    const { work, now } = demo;
    const [clerk, manager] = [await this.account('clerk'), await this.account('manager')];
    const hearings = (
      await this.schedule.between(addDays(now.date, -RECENT_DAYS), addDays(now.date, 28))
    ).filter(({ type, judge, time }) => type.category === 'in' && judge.personId && time);
    const judge = await this.busiestJudge(hearings);
    await work.deleteWhere(ChambersMember, { personId: clerk.personId });
    await work.insertAll(ChambersMember, [
      { personId: clerk.personId, judgeId: judge.id, approvedAt: work.now },
    ]);

    await addPastRequests(work, addDays(now.date, -RECENT_DAYS));

    const submit = (details: RequestDetails, person = clerk.person): Promise<StoredRequest> =>
      this.journal.add(earlier(demo, details, 9, person === clerk.person ? clerk.id : null), person, details);
    const amend = (
      request: StoredRequest,
      by: Account,
      amendment: Amendment,
      days = 8,
    ): Promise<StoredRequest> =>
      this.journal.amend(earlier(demo, request.row, days, by.id), request, amendment);
    const schedule = (request: StoredRequest, eventId: number | undefined): Promise<StoredRequest> =>
      amend(request, manager, { action: 'scheduled', values: { state: 'scheduled', eventId } });
    const adopt = async ({ id, time }: ScheduledEvent): Promise<StoredRequest> =>
      schedule(await submit(await this.detailsOfEvent(id, time)), id);

    const theirs = hearings.filter((event) => event.judge.id === judge.id && !event.cancellation);
    for (const event of theirs.filter(({ date }) => date < now.date).slice(-3)) await adopt(event);
    for (const event of theirs
      .filter(({ date }) => date >= now.date)
      .filter((_, index) => index % 3 === 0)
      .slice(0, 5))
      await adopt(event);

    const [late, calledOff] = hearings
      .filter(({ cancellation, date }) => cancellation && date <= now.date)
      .reverse();
    if (calledOff) await amend(await adopt(calledOff), manager, { action: 'cancelled on the schedule' }, 0);
    if (late) {
      const values = {
        state: 'cancelled' as const,
        alert: 'Cancelled late by the sample clerk.',
        alertedAt: work.now,
      };
      await amend(await adopt(late), clerk, { action: 'cancelled late', values }, 0);
    }

    const entered = theirs.at(-2);
    if (entered && !(await this.database.reader.existsBy(InterpreterRequest, { eventId: entered.id })))
      await submit(await this.detailsOfEvent(entered.id, entered.time));

    for (const sample of SAMPLES) {
      const request = await submit(
        await this.detailsOfSample(demo, sample, judge),
        await this.personOf(sample),
      );
      if (sample.fate === 'cancelled')
        await amend(request, clerk, { action: 'cancelled', values: { state: 'cancelled' } });
      if (sample.declineReason) {
        const values = { state: 'declined' as const, declineReason: sample.declineReason };
        await amend(request, manager, { action: 'declined', values, notes: [sample.declineReason] });
      }
      if (sample.fate === 'deleted') {
        const scheduled = await schedule(request, await this.addDeletedEvent(work, request));
        await amend(scheduled, manager, { action: 'deleted from the schedule' }, 7);
      }
    }
    return `${counted(await this.database.reader.countBy(InterpreterRequest, {}), 'request')}, with the clerk in the chambers of Judge ${judge.shortName}`;
  }

  private async account(username: string): Promise<Account> {
    const account = await this.accounts.findByIdentity(username);
    if (!account) throw new Error(`The sample office needs the account "${username}".`);
    return account;
  }

  private async busiestJudge(hearings: readonly ScheduledEvent[]): Promise<ListedJudge> {
    const [busiest] = [...groupBy(hearings, ({ judge }) => judge.id).values()].sort(
      (a, b) => b.length - a.length,
    );
    const { judges } = await this.catalog.lists();
    return busiest?.[0]?.judge ?? (judges.offered().find(({ personId }) => personId) as ListedJudge);
  }

  private async detailsOfEvent(id: number, time: string | null): Promise<RequestDetails> {
    const { details } = await this.events.get(id);
    return detailsIn({ ...details, time: time ?? '10:00' }, details.defendants);
  }

  private async detailsOfSample(
    { now, random }: Demo,
    sample: Sample,
    judge: ListedJudge,
  ): Promise<RequestDetails> {
    const { calendar, languages, eventTypes } = await this.catalog.lists();
    const year = Number(now.date.slice(0, 4)) - 1;
    return {
      date: calendar.nextOpenDay(addDays(now.date, sample.inDays), sample.inDays < 0 ? -1 : 1),
      time: sample.time,
      languageId: named(languages.all, sample.language).id,
      eventTypeId: named(eventTypes.all, sample.type).id,
      judgeId: judge.id,
      locationId: sample.hat ? null : judge.defaultLocationId,
      ...caseColumnsOf({ office: 1, year, type: 'cr', serial: random.between(9000, 9999) }),
      comments: sample.comments ?? '',
      defendants: [{ surnames: sample.name[0], givenNames: sample.name[1] }],
    };
  }

  private async personOf({ hat }: Sample): Promise<Person | undefined> {
    if (!hat) return undefined;
    const hatId = named((await this.catalog.lists()).hats.all, hat).id;
    return (await this.database.reader.find(Person, { where: { hatId }, order: { id: 'ASC' }, take: 1 }))[0];
  }

  private async addDeletedEvent(
    { actor }: UnitOfWork,
    { eventDetails }: StoredRequest,
  ): Promise<number | undefined> {
    const accepted = (await this.warnings.raisedBy(eventDetails)).map(({ key }) => key);
    const [created] = await this.writer.create(actor, [eventDetails], accepted);
    if (created) await this.trash.delete(actor, created.row.id);
    return created?.row.id;
  }
}

/** The same transaction, as this user some days before the request's date or today, whichever is first. */
function earlier(
  { work, now }: Demo,
  { date }: { date: string },
  days: number,
  userId: number | null,
): UnitOfWork {
  const past = Math.max(0, Date.parse(now.date) - Date.parse(date));
  return new UnitOfWork(
    work.manager,
    { userId, address: null },
    new Date(work.now.getTime() - past - days * DAY_MS),
  );
}
