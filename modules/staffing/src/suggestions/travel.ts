import { CourtClock, formatMinutes, type IsoDate, Settings } from '#core';
import { injectable } from '#mvc';
import { briefly, type ObstacleRule, type ObstacleSource, type ScheduledEvent } from '#scheduling';
import { staffingSettings } from '../settings/staffing-settings';

/** The time that it takes to get from one building to another. */
@injectable()
export class Travel implements ObstacleSource {
  constructor(
    private readonly settings: Settings,
    private readonly clock: CourtClock,
  ) {}

  async minutes(): Promise<number> {
    return (await this.settings.read(staffingSettings)).values.travelMinutes;
  }

  /** On a past day they evidently got there. */
  async ruleFor(date: IsoDate): Promise<ObstacleRule> {
    const minutes = date < this.clock.today() ? 0 : await this.minutes();
    return ({ id, name }, event, day) =>
      day
        .filter((other) => other.has(id) && leavesNoTimeToTravel(event, other, minutes))
        .map((other) => {
          const there = `the ${briefly(other)} at ${other.place?.building.name}`;
          return {
            key: `travel:${id}:${event.time}:${event.place?.building.id}:${other.id}:${other.time}`,
            text: `${name} also has ${there}, and needs ${formatMinutes(minutes)} between buildings.`,
            brief: `no time to travel: ${there}`,
          };
        });
  }
}

/** Events that overlap are a conflict, and not this. One without a place may be anywhere, and needs no travel. */
export function leavesNoTimeToTravel(a: ScheduledEvent, b: ScheduledEvent, minutes: number): boolean {
  const gap = a.gapTo(b) ?? -1;
  return gap >= 0 && gap < minutes && !!a.place && !!b.place && a.place.building.id !== b.place.building.id;
}
