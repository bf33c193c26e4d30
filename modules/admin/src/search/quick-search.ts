import {
  Catalog,
  CourtClock,
  formatCaseNumber,
  formatDate,
  parseCaseNumber,
  parseDate,
  partsOf,
  yearOf,
} from '#core';
import { injectable, Router } from '#mvc';
import { DefendantNames, EventSearch, formatDefendantName } from '#scheduling';
import { answersTo, readingsOf } from './name-matching';

export interface Match {
  readonly kind: 'Case' | 'Day' | 'Interpreters' | 'Judges' | 'Defendants';
  readonly label: string;
  readonly url: string;
  readonly inactive?: boolean;
  /** Narrower or neighbouring places to go. */
  readonly related?: readonly { readonly label: string; readonly url: string }[];
}

const NAMES_SHOWN = 12;

/** Everything that a few typed words may mean. "Sun" is a day and a surname, so no reading rules out another. */
@injectable()
export class QuickSearch {
  constructor(
    private readonly catalog: Catalog,
    private readonly names: DefendantNames,
    private readonly search: EventSearch,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async matches(typed: string): Promise<Match[]> {
    return [
      ...(await this.cases(typed)),
      ...this.days(typed),
      ...(await this.people(typed)),
      ...(await this.defendants(typed)),
    ];
  }

  private async cases(typed: string): Promise<Match[]> {
    const parsed = parseCaseNumber(typed, yearOf(this.clock.today()));
    if ('value' in parsed) {
      const docket = formatCaseNumber(parsed.value);
      return [{ kind: 'Case', label: docket, url: this.router.url('cases.show', { docket }) }];
    }
    const url = this.router.url('search', { docket: typed });
    return (await this.search.isImportedNumber(typed)) ? [{ kind: 'Case', label: typed, url }] : [];
  }

  private days(typed: string): Match[] {
    const parsed = parseDate(typed, this.clock.today());
    if ('problem' in parsed) return [];
    const url = this.router.url('schedule.day', partsOf(parsed.value));
    return [{ kind: 'Day', label: formatDate(parsed.value, 'long'), url }];
  }

  private async people(typed: string): Promise<Match[]> {
    const { interpreters, judges } = await this.catalog.lists();
    const untitled = typed.replace(/^(?:judge|hon\.?) /i, '');
    return [
      ...interpreters.all
        .filter(({ name }) => answersTo(name, typed))
        .map(({ id, listName, active }) => ({
          kind: 'Interpreters' as const,
          label: listName,
          url: this.router.url('interpreters.show', { id }),
          related: [{ label: 'Search their events', url: this.router.url('search', { interpreter: id }) }],
          inactive: !active,
        })),
      ...judges.all
        .filter(({ name }) => answersTo(name, untitled))
        .map(({ id, name, active }) => ({
          kind: 'Judges' as const,
          label: name,
          url: this.router.url('judges.show', { id }),
          related: [{ label: 'Search their events', url: this.router.url('search', { judge: id }) }],
          inactive: !active,
        })),
    ];
  }

  private async defendants(typed: string): Promise<Match[]> {
    const linkTo = (defendant: string): { label: string; url: string } => ({
      label: defendant,
      url: this.router.url('search', { defendant }),
    });
    const matches: Match[] = [];
    for (const reading of readingsOf(typed)) {
      const names = await this.names.beginning(reading, NAMES_SHOWN);
      const beginning = formatDefendantName(reading);
      const label = `All whose names begin “${beginning}”`;
      if (names.length > 0)
        matches.push({ kind: 'Defendants', ...linkTo(beginning), label, related: names.map(linkTo) });
    }
    return matches;
  }
}
