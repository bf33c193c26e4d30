import {
  type Account,
  Accounts,
  Acl,
  type Actor,
  counted,
  Database,
  fullName,
  type Job,
  Links,
  Outbox,
  type Person,
  Settings,
  stateOf,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { RequestSearch } from '../lists/request-search';
import { summaryOf } from '../records/describe';
import { WeeklyListOptOut } from '../records/entities';
import { RequestRecords, type StoredRequest } from '../records/request-records';
import { requestSettings } from '../settings/request-settings';

/** Mails each submitter the requests that still stand, so that one for an adjourned hearing is noticed in time. */
@injectable()
export class WeeklyList implements Job {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly acl: Acl,
    private readonly search: RequestSearch,
    private readonly records: RequestRecords,
    private readonly settings: Settings,
    private readonly outbox: Outbox,
    private readonly links: Links,
  ) {}

  async run(work: UnitOfWork): Promise<void> {
    if (!(await this.isOffered())) return;
    const coming = await this.records.byIds(await this.search.idsMatching({ list: 'coming' }));
    const live = new Map(coming.filter(({ status }) => status.isLive).map((each) => [each.row.id, each]));
    for (const { person } of await this.readers()) {
      const ids = await this.search.idsMatching({ list: 'coming', visibleTo: person.id });
      const theirs = ids.flatMap((id) => live.get(id) ?? []);
      if (theirs.length > 0) await this.send(work, person, theirs);
    }
  }

  async isOffered(): Promise<boolean> {
    return (await this.settings.read(requestSettings)).values.weeklyList;
  }

  async isWantedBy(personId: number): Promise<boolean> {
    return !(await this.database.reader.existsBy(WeeklyListOptOut, { personId }));
  }

  setWanted(actor: Actor, personId: number, wanted: boolean): Promise<void> {
    return this.database.write(actor, async (work) => {
      if (wanted === (await this.isWantedBy(personId))) return;
      if (wanted) await work.deleteWhere(WeeklyListOptOut, { personId });
      else await work.insertAll(WeeklyListOptOut, [{ personId }]);
      await work.record({
        subject: 'user',
        subjectId: actor.userId,
        action: `weekly list turned ${wanted ? 'on' : 'off'}`,
      });
    });
  }

  private async readers(): Promise<Account[]> {
    const unwilling = new Set(
      (await this.database.reader.find(WeeklyListOptOut)).map((each) => each.personId),
    );
    return (await this.accounts.all())
      .filter(
        (account) =>
          this.acl.allows(account, 'requests:submit') && ['active', 'locked'].includes(stateOf(account)),
      )
      .filter(({ person }) => person.active && person.email && !unwilling.has(person.id));
  }

  private async send(work: UnitOfWork, person: Person, requests: readonly StoredRequest[]): Promise<void> {
    await this.outbox.add(work, {
      to: { address: person.email, name: fullName(person) },
      subject: `Your coming requests for interpreters (${requests.length})`,
      body: [
        `You have ${counted(requests.length, 'request')} coming up. If anything has been moved or called off, please change or cancel it, so that no interpreter comes in vain.`,
        {
          list: requests.map(
            ({ event, asked, status }) => `${summaryOf(event ?? asked)}: ${status.label.toLowerCase()}`,
          ),
        },
        { link: { label: 'See your requests', url: this.links.to('requests.list') } },
        { link: { label: 'Turn off this weekly list', url: this.links.to('requests.weekly-list') } },
      ],
      topic: 'weekly-requests',
    });
  }
}
