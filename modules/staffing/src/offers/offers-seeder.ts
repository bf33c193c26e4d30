import {
  addDays,
  counted,
  type Demo,
  type DemoSeeder,
  Links,
  type ListedInterpreter,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { Schedule, type ScheduledEvent } from '#scheduling';
import { Decline } from '../declines/decline';
import { areDays, type Days } from '../engagements/particulars';
import { PersonalLinks } from '../personal-page/personal-links';
import { type Answer, OfferRecipient, type Rule } from './entities';
import { Offering } from './offering';
import { Prospects } from './prospects';

const SAMPLES: readonly { rule: Rule; note: string; answers: readonly Answer[] }[] = [
  { rule: 'first', note: '', answers: ['none', 'declined', 'none', 'none'] },
  {
    rule: 'office',
    note: 'There may be documents to sight-translate.',
    answers: ['none', 'accepted', 'accepted', 'declined'],
  },
  { rule: 'first', note: 'Please arrive 15 minutes early.', answers: ['none', 'none', 'none'] },
  { rule: 'first', note: '', answers: ['declined', 'declined'] },
];

@injectable()
export class OffersSeeder implements DemoSeeder {
  constructor(
    private readonly schedule: Schedule,
    private readonly prospects: Prospects,
    private readonly offering: Offering,
    private readonly personalLinks: PersonalLinks,
    private readonly links: Links,
  ) {}

  async seed({ work, now }: Demo): Promise<string> {
    const open = (await this.schedule.between(addDays(now.date, 2), addDays(now.date, 14))).filter(
      ({ unfilledSlots, language }) => unfilledSlots > 0 && language.coveredByStaff,
    );
    const [declined, ...rest] = [...new Map(open.map((event) => [event.date, event])).values()];
    if (declined) await this.decline(work, declined);

    const firstAsked = [];
    for (const [index, sample] of SAMPLES.entries()) {
      const event = rest[index];
      if (event) firstAsked.push(...(await this.offer(work, event, sample)).slice(0, 1));
    }
    const [guide] = firstAsked;
    if (guide === undefined) return 'no offers, since nothing ahead needs an interpreter';
    const url = this.links.to('personal-page', { token: await this.personalLinks.issue(work, guide) });
    return `${counted(firstAsked.length, 'offer')}. One interpreter’s own page: ${url}`;
  }

  /** Returns the ids of those who were asked. */
  private async offer(
    work: UnitOfWork,
    event: ScheduledEvent,
    { rule, note, answers }: (typeof SAMPLES)[number],
  ): Promise<number[]> {
    const days = await this.prospects.daysWith(event);
    if (!areDays(days)) return [];
    const interpreters = (await this.contractorsFor(days)).slice(0, answers.length);
    if (interpreters.length === 0) return [];
    const { id: offerId } = await this.offering.store(work, days, { rule, note, interpreters });
    for (const [index, { id }] of interpreters.entries()) {
      const answer = answers[index] ?? 'none';
      if (answer !== 'none')
        await work.updateWhere(
          OfferRecipient,
          { offerId, interpreterId: id },
          { answer, answeredAt: work.now },
        );
    }
    return interpreters.map(({ id }) => id);
  }

  private async decline(work: UnitOfWork, event: ScheduledEvent): Promise<void> {
    const interpreter = (await this.contractorsFor([event])).at(-1);
    if (!interpreter) return;
    await work.insert(Decline, {
      eventId: event.id,
      interpreterId: interpreter.id,
      terms: event.terms,
      hadConfirmed: true,
      reason: 'My trial in state court is running over. I am very sorry.',
      declinedAt: work.now,
      alerts: true,
    });
  }

  private async contractorsFor(days: Days): Promise<ListedInterpreter[]> {
    return (await this.prospects.for(days))
      .filter(({ interpreter, objections }) => !interpreter.isStaff && objections.length === 0)
      .map(({ interpreter }) => interpreter);
  }
}
