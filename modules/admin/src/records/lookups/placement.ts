import type { FieldErrors, LocationType } from '#core';

type Rules = Pick<LocationType, 'name' | 'placement' | 'isCourtroom' | 'holdsCourtrooms'>;

/** What is wrong with a place of this type inside a building of that type, or inside none. */
export function placementErrors(type: Rules, building: Rules | undefined): FieldErrors {
  if (!building)
    return { parentId: type.placement === 'inside' && `Choose the building that this ${type.name} is in` };
  if (type.placement === 'building')
    return { parentId: `A place of the type “${type.name}” is a building itself. Leave its building empty` };
  const isMisplaced = type.isCourtroom && !building.holdsCourtrooms;
  return {
    parentId:
      isMisplaced && `A place of the type “${building.name}” has no courtrooms. Choose another building`,
  };
}
