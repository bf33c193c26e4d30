import { briefly, type ObstacleRule, type ObstacleSource } from '#admin';
import { CourtClock, formatMinutes, type IsoDate, type ScheduledEvent, Settings } from '#core';
import { injectable } from '#mvc';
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

/** Events that overlap are a clash, and not this. One without a place may be anywhere, and needs no travel. */
export function leavesNoTimeToTravel(a: ScheduledEvent, b: ScheduledEvent, minutes: number): boolean {
  if (!a.span || !b.span || !a.place || !b.place || a.id === b.id || a.cancellation || b.cancellation)
    return false;
  const gap = Math.max(a.span.start - b.span.end, b.span.start - a.span.end);
  return a.place.building.id !== b.place.building.id && gap >= 0 && gap < minutes;
}
