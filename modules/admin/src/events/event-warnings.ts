import {
  Catalog,
  CourtClock,
  DefendantNames,
  formatDefendantName,
  People,
  Schedule,
  type Warning,
} from '#core';
import { injectable } from '#mvc';
import { asScheduled, type EventDetails } from './event-details';
import type { StoredEvent } from './event-records';
import { type Circumstances, warningsAbout } from './warning-rules';

/** Gathers what the warning rules need to know. Called inside a write, its answer holds until the commit. */
@injectable()
export class EventWarnings {
  constructor(
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly people: People,
    private readonly defendants: DefendantNames,
    private readonly clock: CourtClock,
  ) {}

  /** What was already so before the change has been accepted, and is left out. */
  async raisedBy(details: EventDetails, before?: StoredEvent): Promise<Warning[]> {
    const standing = before ? (await this.about(before.details, before.row.id)).map(({ key }) => key) : [];
    const warnings = [...(await this.about(details, before?.row.id)), ...(await this.nearMatches(details))];
    return warnings.filter(({ key }) => !standing.includes(key));
  }

  async about(details: EventDetails, id?: number): Promise<Warning[]> {
    const event = asScheduled(details, await this.catalog.lists(), id);
    return warningsAbout(event, details, await this.circumstancesOf(details));
  }

  async circumstancesOf({ date, submitterId }: EventDetails): Promise<Circumstances> {
    return {
      day: await this.schedule.on(date),
      submitter: await this.people.find(submitterId),
      calendar: (await this.catalog.lists()).calendar,
      now: this.clock.now(),
    };
  }

  private async nearMatches({ defendants }: EventDetails): Promise<Warning[]> {
    const warnings = [];
    for (const defendant of defendants) {
      const typed = formatDefendantName(defendant);
      const known = (await this.defendants.spellingsOf(defendant)).map(formatDefendantName);
      if (known.length === 0 || known.includes(typed)) continue;
      const text = `“${typed}” would be a new name, but “${known.join('” and “')}” is already on file.`;
      warnings.push({ key: `spelling:${typed}`, text });
    }
    return warnings;
  }
}
