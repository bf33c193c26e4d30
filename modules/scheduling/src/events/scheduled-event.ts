import { createHash } from 'node:crypto';
import {
  type CancellationReason,
  type CaseColumns,
  type CaseNumber,
  caseNumberIn,
  type Description,
  docketOf,
  type EventType,
  type IsoDate,
  type IsoTime,
  type Language,
  type ListedInterpreter,
  type ListedJudge,
  type Lists,
  minutesOf,
  type Place,
} from '#core';
import type { AssignmentStatus, CourtEvent } from './entities';
import { BLANKS, type EventValues, FIELDS, hiddenFrom, isSeenBy, type OptionalName } from './event-values';
import type { Audience } from './field-kinds';
import { hasBegun, type UsualValues, usualValuesOf } from './usual-values';

export type EventRow = Partial<CourtEvent> &
  CaseColumns &
  Pick<
    CourtEvent,
    | 'id'
    | 'date'
    | 'time'
    | 'endTime'
    | 'expectedMinutes'
    | 'teamSize'
    | 'languageId'
    | 'eventTypeId'
    | 'judgeId'
    | 'locationId'
    | 'cancellationReasonId'
    | 'comments'
    | 'adminComments'
  >;

export interface TeamMember {
  readonly interpreter: ListedInterpreter;
  readonly status: AssignmentStatus;
}

/** One interpreter that an event needs. */
export interface Slot {
  readonly language: Language;
  readonly role: 'interpreter';
  readonly filledBy: TeamMember | undefined;
}

type WholeRow = EventRow & Pick<EventValues, OptionalName>;

interface Minutes {
  readonly start: number;
  readonly end: number;
}

const SEES_DEFENDANTS: readonly Audience[] = ['office', 'requester', 'court', 'assigned'];
const FLAGS = FIELDS.filter(([, { column }]) => column.type === 'boolean').map(([name]) => name);
const DECLARED_TERMS = FIELDS.filter(([, { isTerm }]) => isTerm);

/** An event as the schedule shows it and its rules judge it. */
export class ScheduledEvent {
  readonly usual: UsualValues;
  readonly id: number;
  /** It rises with every edit, assignment, cancellation, deletion and restoration. */
  readonly version: number;
  readonly isDeleted: boolean;
  readonly date: IsoDate;
  readonly time: IsoTime | null;
  readonly endTime: IsoTime | null;
  readonly language: Language;
  readonly type: EventType;
  readonly judge: ListedJudge;
  /** Its own location or else, where it is before the judge, the judge's usual one. */
  readonly place: Place | undefined;
  readonly placeIsDefault: boolean;
  readonly caseNumber: CaseNumber | null;
  readonly docket: string;
  readonly cancellation: CancellationReason | undefined;
  readonly comments: string;
  readonly adminComments: string;
  readonly expectedMinutes: number;
  readonly teamSize: number;
  /** Minutes after midnight, for drawing it. An untimed event has none. Rules compare `interval`. */
  readonly span: Minutes | undefined;
  readonly #lists: Lists;
  readonly #given: EventRow;
  #row: WholeRow | undefined;
  #interval: Minutes | undefined;

  constructor(
    row: EventRow,
    readonly defendants: readonly string[],
    readonly team: readonly TeamMember[],
    lists: Lists,
  ) {
    const { usualLocationId = null, usualMinutes = null, usualTeamSize = null } = row;
    this.#lists = lists;
    this.#given = row;
    this.usual =
      usualMinutes === null ? usualValuesOf(row, lists) : { usualLocationId, usualMinutes, usualTeamSize };
    this.id = row.id;
    this.version = row.version ?? 0;
    this.isDeleted = Boolean(row.deletedAt);
    this.date = row.date;
    this.time = row.time;
    this.endTime = row.endTime;
    this.language = lists.languages.get(row.languageId);
    this.type = lists.eventTypes.get(row.eventTypeId);
    this.judge = lists.judges.get(row.judgeId);
    this.place = lists.places.find(row.locationId ?? this.usual.usualLocationId);
    this.placeIsDefault = row.locationId === null && this.place !== undefined;
    this.caseNumber = caseNumberIn(row);
    this.docket = docketOf(row);
    this.cancellation = lists.cancellationReasons.find(row.cancellationReasonId);
    this.comments = row.comments;
    this.adminComments = row.adminComments;
    this.expectedMinutes = row.expectedMinutes ?? this.usual.usualMinutes ?? this.type.usualMinutes;
    this.teamSize = row.teamSize ?? this.usual.usualTeamSize ?? this.type.teamSize;
    if (row.time) {
      const start = minutesOf(row.time);
      this.span = { start, end: row.endTime ? minutesOf(row.endTime) : start + this.expectedMinutes };
    }
  }

  /** Made on first use, since most pages need none and copying it costs more than reading it did. SQL gives flags as 0 or 1. */
  get row(): WholeRow {
    this.#row ??= {
      ...BLANKS,
      ...this.#given,
      ...Object.fromEntries(FLAGS.map((name) => [name, Boolean(this.#given[name])])),
    };
    return this.#row;
  }

  /** Neither cancelled nor deleted. */
  get isOn(): boolean {
    return !this.isDeleted && !this.cancellation;
  }

  /** Minutes since 1970. An untimed event has none. */
  get interval(): Minutes | undefined {
    const { date, time, span } = this;
    if (this.#interval || !time || !span) return this.#interval;
    const start = this.#lists.clock.epochMinutesOf({ date, time });
    return (this.#interval = { start, end: start + span.end - span.start });
  }

  get hasBegun(): boolean {
    return hasBegun(this, this.#lists.clock);
  }

  get isOver(): boolean {
    const { clock } = this.#lists;
    return this.interval ? this.interval.end <= clock.epochMinutesOf() : this.date < clock.today();
  }

  /** An interpreter who has been made inactive fills no slot of an event that is still to come. */
  canCountOn(interpreter: ListedInterpreter): boolean {
    return interpreter.active || this.hasBegun;
  }

  get slots(): Slot[] {
    const due = this.team.filter(({ interpreter }) => this.canCountOn(interpreter));
    const length = Math.max(this.teamSize, due.length);
    return Array.from({ length }, (_, index) => ({
      language: this.language,
      role: 'interpreter',
      filledBy: due[index],
    }));
  }

  /** How many more interpreters it needs. */
  get unfilledSlots(): number {
    let unfilled = this.cancellation ? 0 : this.teamSize;
    for (const { interpreter } of this.team) if (this.canCountOn(interpreter)) unfilled--;
    return Math.max(0, unfilled);
  }

  /** @deprecated Use `unfilledSlots`. */
  get openPlaces(): number {
    return this.unfilledSlots;
  }

  /** When and where: the first of its `terms`. */
  get appointment(): string {
    return `${this.date}_${this.time ?? ''}_${this.place?.id ?? ''}${this.cancellation ? '_off' : ''}`;
  }

  /**
   * What an interpreter says yes or no to. Confirmations, offers, reminders and news all hold only while this stays
   * the same. It is stored in 80 characters, so fields that are declared terms come as a digest, and only once one
   * of them has a value.
   */
  get terms(): string {
    const terms = `${this.appointment}_${this.language.id}_${this.type.id}_${this.expectedMinutes}`;
    const declared = DECLARED_TERMS.filter(([name, { column }]) => this.row[name] !== column.blank);
    if (declared.length === 0) return terms;
    const values = JSON.stringify(declared.map(([name]) => [name, this.row[name]]));
    return `${terms}_${createHash('sha256').update(values).digest('hex').slice(0, 16)}`;
  }

  /** The same event, with whatever that audience may not see left blank. */
  seenBy(audience: Audience): ScheduledEvent {
    return new ScheduledEvent(
      { ...this.row, ...this.usual, ...hiddenFrom(audience) },
      SEES_DEFENDANTS.includes(audience) ? this.defendants : [],
      this.team.filter(
        ({ interpreter }) => audience === 'office' || (audience !== 'asked' && this.canCountOn(interpreter)),
      ),
      this.#lists,
    );
  }

  /** The lines of those fields that have one of their own. */
  declaredFacts(audience: Audience): Description {
    return Object.fromEntries(
      FIELDS.filter(([, each]) => isSeenBy(audience, each)).flatMap(([name, { shown }]) =>
        shown ? [[shown.label, shown.as(this.row[name], this.#lists)]] : [],
      ),
    );
  }

  has(interpreterId: number): boolean {
    return this.statusOf(interpreterId) !== undefined;
  }

  statusOf(interpreterId: number): AssignmentStatus | undefined {
    return this.team.find(({ interpreter }) => interpreter.id === interpreterId)?.status;
  }

  /** The minutes between the two, which are below zero where they overlap. Untimed and cancelled events have none. */
  gapTo(other: ScheduledEvent): number | undefined {
    if (this.id === other.id || this.cancellation || other.cancellation) return undefined;
    const [mine, theirs] = [this.interval, other.interval];
    return mine && theirs && Math.max(mine.start - theirs.end, theirs.start - mine.end);
  }

  /** One may end as the next begins. */
  overlaps(other: ScheduledEvent): boolean {
    return (this.gapTo(other) ?? 0) < 0;
  }
}
