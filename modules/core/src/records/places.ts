import { compareNames } from '../text/fold';
import type { Location, LocationType } from './entities';
import type { Lookup } from './lookup';

export interface Place extends Location {
  /** "11A, Main Courthouse". */
  readonly fullName: string;
  /** The building that it is in, or is. */
  readonly building: Location;
  readonly type: LocationType;
}

/** By building, which stands first, then its courtrooms, then its other rooms. A room is inactive while its building is. */
export function placesOf(locations: readonly Location[], types: Lookup<LocationType>): Place[] {
  const byId = new Map(locations.map((location) => [location.id, location]));
  const rank = (place: Place): number => (place.parentId === null ? 0 : place.type.isCourtroom ? 1 : 2);
  return locations
    .map((location) => {
      const building = byId.get(location.parentId ?? 0) ?? location;
      const fullName = building === location ? location.name : `${location.name}, ${building.name}`;
      const active = location.active && building.active;
      return { ...location, active, fullName, building, type: types.get(location.typeId) };
    })
    .sort(
      (a, b) =>
        compareNames(a.building.name, b.building.name) || rank(a) - rank(b) || compareNames(a.name, b.name),
    );
}
