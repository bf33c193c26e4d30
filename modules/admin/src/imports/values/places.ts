import { fold, groupBy, type Lists, type Parsed, type Place } from '#core';
import { NameList } from './name-list';

const roomKey = (name: string): string => fold(name).replace(/^(courtroom|ctrm|room|rm) /, '');

/** Finds "11A, Main Courthouse", "Courtroom 11A" or a building. */
export class PlaceFinder {
  private readonly byFullName: NameList<Place>;
  private readonly buildings: NameList<Place>;
  private readonly rooms: Map<string, Place[]>;

  constructor({ places }: Lists) {
    this.byFullName = new NameList(
      places.all.map((place) => ({ ...place, name: place.fullName })),
      'location',
    );
    this.buildings = new NameList(
      places.all.filter(({ parentId }) => parentId === null),
      'building',
    );
    this.rooms = groupBy(
      places.all.filter(({ parentId }) => parentId !== null),
      ({ name }) => roomKey(name),
    );
  }

  find(room: string, building = ''): Parsed<Place> {
    if (!room) return this.buildings.loosely(building);
    const [whole] = this.byFullName.named(`${room} ${building}`);
    if (whole) return { value: whole };

    const [name = '', ...rest] = building ? [room, building] : room.split(',');
    const within = rest.length > 0 ? this.buildings.loosely(rest.join(',').trim()) : undefined;
    if (within && 'problem' in within) return within;
    const [found, other] = (this.rooms.get(roomKey(name)) ?? []).filter(
      ({ parentId }) => !within || parentId === within.value.id,
    );
    if (other) return { problem: `Several buildings have such a room. Name one, as in “${other.fullName}”` };
    if (found) return { value: found };
    return {
      problem: `There is no such room${within ? ` in ${within.value.name}` : ''}. Import the locations first`,
    };
  }
}
