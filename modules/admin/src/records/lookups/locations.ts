import { type FieldErrors, Location, optionsOf } from '#core';
import { eventsBy } from '#scheduling';
import { namedByEvents } from '../named-by-events';
import { ACTIVE, property } from '../property';
import type { Change } from '../record-kind';
import { type DetailsOf, lookupKind, NAME } from './lookup-kind';
import { placementErrors } from './placement';

const kind = lookupKind({
  Entity: Location,
  table: 'locations',
  listed: (lists) => lists.places,
  within: 'parentId',
  name: 'locations',
  path: '/admin/locations',
  noun: 'location',
  title: 'Locations',
  about: 'Buildings, and the courtrooms and other places inside them.',
  columns: ['typeId', 'parentId'],
  isImportable: true,
  presets: ['typeId'],
  tallies: { Events: eventsBy('location_id') },
  properties: ({ lists }) => ({
    name: NAME,
    typeId: property.required(
      property.choice('Type', lists.locationTypes.all, { width: 6 }),
      'Choose a type',
    ),
    parentId: property.choice(
      'Building',
      lists.places.all.filter(({ parentId }) => parentId === null),
      { width: 6, blank: 'none', hint: 'The building that it is in, if any.' },
    ),
    comments: property.prose('Comments', 1000),
    active: ACTIVE,
  }),
  filters: ({ lists }) => [
    {
      name: 'type',
      label: 'Type',
      options: optionsOf(lists.locationTypes.all),
      passes: ({ typeId }, chosen) => String(typeId) === chosen,
    },
  ],
  errors: (change) => (change.changes('typeId', 'parentId') ? errorsOfPlace(change) : {}),
});

export const locations = namedByEvents(
  kind,
  (id, { places }) => ({
    placeIds: places.all.filter((place) => place.id === id || place.parentId === id).map((place) => place.id),
  }),
  ({ name, parentId }, { places }) => [name, places.find(parentId)?.name].filter(Boolean).join(', '),
);

function errorsOfPlace({ details, before, lists }: Change<DetailsOf<Location>>): FieldErrors {
  const type = lists.locationTypes.get(details.typeId);
  const building = lists.places.find(details.parentId);
  const rooms = before ? lists.places.all.filter(({ parentId }) => parentId === before.id) : [];
  if (building && building.id === before?.id) return { parentId: 'A place can’t be inside itself' };
  if (building && rooms.length > 0)
    return { parentId: 'Other places are inside this one, so it can’t be inside a building' };
  if (rooms.some((room) => placementErrors(room.type, type).parentId))
    return { typeId: 'There are courtrooms in this building. Choose a type that can hold them' };
  return placementErrors(type, building?.type);
}
