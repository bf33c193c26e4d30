import { type IsoDate, type IsoTime, minutesOf } from '../calendar/dates';
import { type CaseColumns, type CaseNumber, caseNumberIn, docketOf } from '../cases/case-number';
import type { ListedJudge } from '../people/judges';
import type { ListedInterpreter } from '../people/roster';
import type { Lists } from '../records/catalog';
import type { CancellationReason, EventType, Language } from '../records/entities';
import type { Place } from '../records/places';
import type { AssignmentStatus, CourtEvent } from './entities';

export type EventRow = CaseColumns &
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

/** An event as the schedule shows it and its rules judge it. */
export class ScheduledEvent {
  readonly id: number;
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
  /** Minutes after midnight. An untimed event has none. */
  readonly span: { readonly start: number; readonly end: number } | undefined;

  constructor(
    row: EventRow,
    readonly defendants: readonly string[],
    readonly team: readonly TeamMember[],
    lists: Lists,
  ) {
    this.id = row.id;
    this.date = row.date;
    this.time = row.time;
    this.endTime = row.endTime;
    this.language = lists.languages.get(row.languageId);
    this.type = lists.eventTypes.get(row.eventTypeId);
    this.judge = lists.judges.get(row.judgeId);
    const usualPlace = this.type.category === 'in' ? this.judge.defaultLocationId : null;
    this.place = lists.places.find(row.locationId ?? usualPlace);
    this.placeIsDefault = row.locationId === null && usualPlace !== null;
    this.caseNumber = caseNumberIn(row);
    this.docket = docketOf(row);
    this.cancellation = lists.cancellationReasons.find(row.cancellationReasonId);
    this.comments = row.comments;
    this.adminComments = row.adminComments;
    this.expectedMinutes = row.expectedMinutes ?? this.type.usualMinutes;
    this.teamSize = row.teamSize ?? this.type.teamSize;
    if (row.time) {
      const start = minutesOf(row.time);
      this.span = { start, end: row.endTime ? minutesOf(row.endTime) : start + this.expectedMinutes };
    }
  }

  /** How many more interpreters it needs. */
  get openPlaces(): number {
    return this.cancellation ? 0 : Math.max(0, this.teamSize - this.team.length);
  }

  /** When and where. An interpreter's confirmation holds only while this stays the same. */
  get appointment(): string {
    return `${this.date}_${this.time ?? ''}_${this.place?.id ?? ''}${this.cancellation ? '_off' : ''}`;
  }

  has(interpreterId: number): boolean {
    return this.team.some(({ interpreter }) => interpreter.id === interpreterId);
  }

  /** One may end as the next begins. Untimed and cancelled events overlap nothing. */
  overlaps(other: ScheduledEvent): boolean {
    if (!this.span || !other.span || this.id === other.id || this.cancellation || other.cancellation)
      return false;
    return this.span.start < other.span.end && other.span.start < this.span.end && this.date === other.date;
  }
}
