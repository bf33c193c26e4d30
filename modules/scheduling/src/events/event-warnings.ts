import type { Catalog, CourtClock, People, Warning } from '#core';
import { formatDefendantName } from '../defendants/defendant-name';
import type { DefendantNames } from '../defendants/defendant-names';
import { asScheduled, type EventDetails } from './event-details';
import type { StoredEvent } from './event-records';
import type { ObstacleSource } from './obstacle-sources';
import type { Schedule } from './schedule';
import type { ScheduledEvent } from './scheduled-event';
import { type Circumstances, contributedObstacles, warningsAbout } from './warning-rules';

/** Gathers what the warning rules need to know. Called inside a write, its answer holds until the commit. */
export class EventWarnings {
  constructor(
    private readonly schedule: Schedule,
    private readonly catalog: Catalog,
    private readonly people: People,
    private readonly defendants: DefendantNames,
    private readonly clock: CourtClock,
    private readonly sources: readonly ObstacleSource[],
  ) {}

  /** What was already so before the change has been accepted, and is left out. */
  async raisedBy(details: EventDetails, before?: StoredEvent): Promise<Warning[]> {
    const warnings = [...(await this.about(details, before?.event)), ...(await this.nearMatches(details))];
    if (!before || warnings.length === 0) return warnings;
    const standing = warningsAbout(
      before.event,
      before.details,
      await this.circumstancesOf(before.details),
    ).map(({ key }) => key);
    return warnings.filter(({ key }) => !standing.includes(key));
  }

  private async about(details: EventDetails, before?: ScheduledEvent): Promise<Warning[]> {
    const event = asScheduled(details, await this.catalog.lists(), before);
    return warningsAbout(event, details, await this.circumstancesOf(details));
  }

  /** While it was deleted, its interpreters may have been given other work or gone away, or the event entered again. */
  async aboutRestoring({ event, details }: StoredEvent): Promise<Warning[]> {
    const circumstances = await this.circumstancesOf(details);
    const contributed = event.team
      .flatMap(({ interpreter }) => contributedObstacles(interpreter, event, circumstances))
      .map(({ key }) => key);
    return warningsAbout(event, details, circumstances).filter(
      ({ key }) => /^(conflict|duplicate):/.test(key) || contributed.includes(key),
    );
  }

  async circumstancesOf({
    date,
    submitterId,
  }: Pick<EventDetails, 'date' | 'submitterId'>): Promise<Circumstances> {
    return {
      day: await this.schedule.on(date),
      submitter: await this.people.find(submitterId),
      calendar: (await this.catalog.lists()).calendar,
      now: this.clock.now(),
      rules: await Promise.all(this.sources.map((source) => source.ruleFor(date))),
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
