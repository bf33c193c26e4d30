import {
  addDays,
  classOf,
  daysBetween,
  type EventType,
  groupBy,
  type IsoDate,
  type ListedInterpreter,
  type ListedPerson,
  type Lists,
  type Moment,
  named,
  type Random,
  timeAt,
  worksIn,
} from '#core';
import type { Assignment, CourtEvent, EventDefendant } from '../events/entities';
import type { SampleCase, SampleCases } from './sample-cases';
import { SAMPLE_ADMIN_COMMENTS, SAMPLE_COMMENTS, SAMPLE_KINDS, type SampleKind } from './sample-kinds';

export interface SampleEvent {
  readonly event: Partial<CourtEvent> & Pick<CourtEvent, 'judgeId' | 'eventTypeId' | 'locationId'>;
  readonly defendants: EventDefendant[];
  readonly assignments: Assignment[];
}

type Span = readonly [start: number, end: number];

const STARTS = [540, 570, 600, 600, 630, 660, 660, 690, 720, 840, 840, 870, 900, 930, 960];

/** Invents one day's events at a time, in which no interpreter, judge or case is in two places at once. */
export class SampleDays {
  private readonly peopleByHat: Map<number, ListedPerson[]>;
  private readonly speakers = new Map<number, ListedInterpreter[]>();
  private readonly busy = new Map<object, Span[]>();
  private lastId = 0;

  constructor(
    private readonly random: Random,
    private readonly lists: Lists,
    private readonly cases: SampleCases,
    private readonly office: { now: Moment; people: readonly ListedPerson[]; userIds: number[] },
  ) {
    this.peopleByHat = groupBy(office.people, ({ hatId }) => hatId);
  }

  on(date: IsoDate, count: number): SampleEvent[] {
    this.busy.clear();
    const events: SampleEvent[] = [];
    while (events.length < count) {
      const kind = this.random.pick(SAMPLE_KINDS);
      const type = named(this.lists.eventTypes.all, kind.type);
      const filed = date < this.office.now.date ? date : this.office.now.date;
      const matter = kind.isNewArrest ? this.cases.newArrest(filed) : this.cases.pending(filed);
      const start = type.runsForDays ? 570 : this.random.pick(type.teamSize > 1 ? [570, 840] : STARTS);
      const span = type.category === 'other' ? undefined : ([start, start + type.usualMinutes] as const);
      const present = type.category === 'in' ? [matter, matter.judge] : [matter];
      if (this.busy.has(matter) || !present.every((party) => this.isFree(party, span))) continue;
      for (const party of present) this.book(party, span);
      events.push(this.invent(date, kind, type, matter, span));
    }
    return events;
  }

  private invent(
    date: IsoDate,
    kind: SampleKind,
    type: EventType,
    matter: SampleCase,
    span: Span | undefined,
  ): SampleEvent {
    const { random, lists } = this;
    const id = ++this.lastId;
    const daysAhead = daysBetween(this.office.now.date, date);
    const hat = named(lists.hats.all, kind.hat);
    const people = this.peopleByHat.get(hat.id) ?? [];
    const notice = kind.isNewArrest || random.chance(0.1) ? 1 : random.between(3, 20);
    const submissionDate = lists.calendar.nextOpenDay(addDays(date, 1 - Math.max(notice, daysAhead + 1)), -1);
    const cancelled = daysAhead <= 2 && random.chance(0.06);
    const event = {
      id,
      date,
      time: span ? timeAt(span[0]) : null,
      endTime: span && daysAhead < 0 && !cancelled ? timeAt(span[1] - 5 * random.between(0, 3)) : null,
      languageId: matter.languageId,
      eventTypeId: type.id,
      judgeId: matter.judge.id,
      locationId: kind.places
        ? named(lists.places.all, random.pick(kind.places)).id
        : matter.judge.defaultLocationId,
      ...matter.number,
      hatId: hat.id,
      submitterId:
        (hat.worksInChambers
          ? people[matter.judge.id % people.length]
          : people.length > 0
            ? random.pick(people)
            : undefined
        )?.id ?? null,
      submissionDate,
      submissionTime: timeAt(random.between(540, 720)),
      cancellationReasonId: cancelled ? random.pick(lists.cancellationReasons.all).id : null,
      cancellationDate: cancelled ? addDays(date, -Math.max(1, daysAhead + 1)) : null,
      cancellationTime: cancelled ? timeAt(random.between(780, 1020)) : null,
      comments: random.chance(0.1) ? random.pick(SAMPLE_COMMENTS) : '',
      adminComments: random.chance(0.05) ? random.pick(SAMPLE_ADMIN_COMMENTS) : '',
      createdAt: new Date(`${submissionDate}T18:00Z`),
      createdBy: random.pick(this.office.userIds),
    };

    const staffed = daysAhead < 0 || random.chance(Math.max(0.15, 0.92 - daysAhead * 0.05));
    const confirmed = !cancelled && (daysAhead < 0 || random.chance(0.7 - daysAhead * 0.05));
    const assignments = (staffed ? this.teamFor(matter, type, span) : []).map((interpreter) => ({
      eventId: id,
      eventDate: date,
      interpreterId: interpreter.id,
      status: confirmed ? ('confirmed' as const) : ('assigned' as const),
      interpreterClass: classOf(interpreter, matter.languageId),
      assignedAt: event.createdAt,
      assignedBy: event.createdBy,
    }));
    return {
      event,
      assignments,
      defendants: matter.defendantIds.map((defendantId, position) => ({
        eventId: id,
        eventDate: date,
        defendantId,
        position,
      })),
    };
  }

  /** As an office would: staff first, then contractors who are in the building anyway. */
  private teamFor(
    { languageId, judge }: SampleCase,
    type: EventType,
    span: Span | undefined,
  ): ListedInterpreter[] {
    const speakers =
      this.speakers.get(languageId) ?? this.lists.interpreters.all.filter((one) => worksIn(one, languageId));
    this.speakers.set(languageId, speakers);
    const cost = (one: ListedInterpreter): number =>
      (one.isStaff ? 0 : this.busy.has(one) ? 1 : 2) + this.random.fraction();
    const team = speakers
      .filter((one) => this.isFree(one, span) && !one.bannedBy.includes(judge.personId ?? 0))
      .map((one) => ({ one, cost: cost(one) }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, type.teamSize)
      .map(({ one }) => one);
    for (const one of team) this.book(one, span && [span[0] - 15, span[1] + 15]);
    return team;
  }

  private isFree(party: object, span: Span | undefined): boolean {
    return !span || !this.busy.get(party)?.some(([start, end]) => start < span[1] && span[0] < end);
  }

  private book(party: object, span: Span | undefined): void {
    this.busy.set(party, [...(this.busy.get(party) ?? []), ...(span ? [span] : [])]);
  }
}
