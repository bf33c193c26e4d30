import { Catalog, CourtClock, type IsoDate, type Language, minutesOf, type Moment, Settings } from '#core';
import { injectable } from '#mvc';
import { Schedule, type ScheduledEvent } from '#scheduling';
import { lobbySettings } from './lobby-settings';

/** All that the pages are given, so that no template can show anything internal. */
export interface PublicEvent extends Pick<ScheduledEvent, 'time' | 'docket' | 'defendants' | 'comments'> {
  readonly type: string;
  readonly judge: string;
  readonly place: string;
  readonly language: string;
  readonly interpreters: readonly string[];
  readonly isCancelled: boolean;
}

export interface PublicDay {
  readonly date: IsoDate;
  readonly previous: IsoDate;
  readonly next: IsoDate;
  readonly closure: string | undefined;
  readonly languages: readonly Language[];
  readonly language: string;
  readonly events: readonly PublicEvent[];
}

/** Court runs late, so an event stays on the lobby screen this long after it should have ended. */
const LINGERING_MINUTES = 60;

@injectable()
export class PublicDays {
  constructor(
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly settings: Settings,
    private readonly clock: CourtClock,
  ) {}

  /** `language` is an id or, as in the office's URLs, "spanish" or "not-spanish". Anything else means all. */
  async day(date: IsoDate, language: string): Promise<PublicDay> {
    const { calendar, languages } = await this.catalog.lists();
    const { events, previous, next } = await this.schedule.day(date);
    const isChosen = ({ id }: Language): boolean => String(id) === language;
    const passes = (each: Language): boolean =>
      ['spanish', 'not-spanish'].includes(language)
        ? each.coveredByStaff === (language === 'spanish')
        : isChosen(each) || !languages.all.some(isChosen);
    return {
      date,
      previous,
      next,
      closure: calendar.whyClosed(date),
      languages: languages.all.filter(
        (each) => isChosen(each) || events.some((event) => event.language.id === each.id),
      ),
      language,
      events: events.filter((event) => passes(event.language)).map((event) => rowOf(event.seenBy('court'))),
    };
  }

  /** Comments and case numbers lead to names as well, so the lobby never has them. */
  async lobby(): Promise<{ now: Moment; showsNames: boolean; events: PublicEvent[] }> {
    const now = this.clock.now();
    const { showsNames } = (await this.settings.read(lobbySettings)).values;
    const events = (await this.schedule.on(now.date))
      .filter(
        ({ span, endTime }) => !span || span.end + (endTime ? 0 : LINGERING_MINUTES) > minutesOf(now.time),
      )
      .map((event) => ({
        ...rowOf(event.seenBy('public')),
        ...(showsNames && { defendants: event.defendants }),
      }));
    return { now, showsNames, events };
  }
}

function rowOf(event: ScheduledEvent): PublicEvent {
  const { time, docket, defendants, comments } = event;
  return {
    time,
    docket,
    defendants,
    comments,
    type: event.type.name,
    judge: event.judge.shortName,
    place: event.place?.fullName ?? '',
    language: event.language.name,
    interpreters: event.team.map(({ interpreter }) => interpreter.name),
    isCancelled: event.cancellation !== undefined,
  };
}
