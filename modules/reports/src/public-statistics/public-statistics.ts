import {
  addDays,
  compareNames,
  CourtClock,
  Database,
  type IsoDate,
  type Period,
  weekdayOnOrAfter,
} from '#core';
import { injectable } from '#mvc';
import { EventReader } from '#scheduling';

/** Counts of assignments, and nothing of any case or person. */
export interface Figures extends Period {
  /** Those that were not cancelled. */
  readonly assignments: number;
  readonly cancelled: number;
  /** The busiest first. */
  readonly languages: readonly { readonly language: string; readonly assignments: number }[];
}

export interface Statistics {
  readonly fourWeeks: Figures;
  readonly year: Figures;
}

const FRIDAY = 5;

@injectable()
export class PublicStatistics {
  private readonly endingOn: (friday: IsoDate) => Promise<Statistics>;

  constructor(
    database: Database,
    private readonly reader: EventReader,
    private readonly clock: CourtClock,
  ) {
    this.endingOn = database.cachedBy(1, async (friday: IsoDate) => ({
      fourWeeks: await this.figures(4, friday),
      year: await this.figures(52, friday),
    }));
  }

  /** Up to the last Friday that is over. */
  latest(): Promise<Statistics> {
    return this.endingOn(weekdayOnOrAfter(addDays(this.clock.today(), -7), FRIDAY));
  }

  private async figures(weeks: number, to: IsoDate): Promise<Figures> {
    const period = { from: addDays(to, 1 - 7 * weeks), to };
    const byLanguage = new Map<string, number>();
    let cancelled = 0;
    for await (const { events } of this.reader.inSteps(period)) {
      for (const { language, team, cancellation } of events) {
        if (cancellation) cancelled += team.length;
        else if (team.length > 0)
          byLanguage.set(language.name, (byLanguage.get(language.name) ?? 0) + team.length);
      }
    }
    const languages = [...byLanguage]
      .map(([language, assignments]) => ({ language, assignments }))
      .sort((a, b) => b.assignments - a.assignments || compareNames(a.language, b.language));
    return {
      ...period,
      assignments: languages.reduce((sum, each) => sum + each.assignments, 0),
      cancelled,
      languages,
    };
  }
}
