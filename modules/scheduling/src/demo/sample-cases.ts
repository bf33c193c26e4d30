import {
  type CaseColumns,
  type IsoDate,
  type ListedJudge,
  type Lists,
  named,
  type Random,
  type SampleLanguage,
  SPEAKERS,
  yearOf,
} from '#core';
import type { Defendant } from '../defendants/defendant';
import { formatDefendantName, keysOfName } from '../defendants/defendant-name';

export interface SampleCase {
  readonly number: CaseColumns;
  readonly languageId: number;
  readonly judge: ListedJudge;
  readonly defendantIds: readonly number[];
}

/** Cases stay in play for a while, so that a case has several events. */
const OPEN_CASES = 400;
const OTHER_LANGUAGES = (Object.keys(SPEAKERS) as SampleLanguage[]).filter(
  (language) => language !== 'Spanish',
);

export class SampleCases {
  private readonly open: SampleCase[] = [];
  private readonly serials = new Map<string, number>();
  private readonly defendantIds = new Map<string, number>();
  private readonly unsaved: Partial<Defendant>[] = [];

  constructor(
    private readonly random: Random,
    private readonly lists: Lists,
  ) {}

  /** A criminal case before a named judge. `date` is the latest on which it can have been filed. */
  pending(date: IsoDate): SampleCase {
    if (this.open.length > 40 && this.random.chance(0.75)) return this.random.pick(this.open);
    const judge = this.random.pick(this.lists.judges.all.filter(({ personId }) => personId !== null));
    const opened = this.file(date, 'cr', judge, this.random.chance(0.85) ? 1 : this.random.between(2, 5));
    if (this.open.push(opened) > OPEN_CASES) this.open.shift();
    return opened;
  }

  newArrest(date: IsoDate): SampleCase {
    return this.file(
      date,
      'mj',
      named(this.lists.judges.all, 'duty magistrate'),
      this.random.chance(0.85) ? 1 : 2,
    );
  }

  takeNewDefendants(): Partial<Defendant>[] {
    return this.unsaved.splice(0);
  }

  private file(date: IsoDate, caseType: string, judge: ListedJudge, defendants: number): SampleCase {
    const language = this.random.chance(0.9) ? 'Spanish' : this.random.pick(OTHER_LANGUAGES);
    const series = `${yearOf(date)} ${caseType}`;
    const caseSerial = (this.serials.get(series) ?? 100) + this.random.between(1, 3);
    this.serials.set(series, caseSerial);
    return {
      number: { caseOffice: 1, caseYear: yearOf(date), caseType, caseSerial, caseText: null },
      languageId: named(this.lists.languages.all, language).id,
      judge,
      defendantIds: [...new Set(Array.from({ length: defendants }, () => this.defendant(language)))],
    };
  }

  private defendant(language: SampleLanguage): number {
    const { surnames, givenNames } = SPEAKERS[language];
    const second = language === 'Spanish' && this.random.chance(0.7) ? ` ${this.random.pick(surnames)}` : '';
    const name = { surnames: this.random.pick(surnames) + second, givenNames: this.random.pick(givenNames) };
    let id = this.defendantIds.get(formatDefendantName(name));
    if (!id) {
      this.defendantIds.set(formatDefendantName(name), (id = this.defendantIds.size + 1));
      this.unsaved.push({ id, ...name, ...keysOfName(name) });
    }
    return id;
  }
}
