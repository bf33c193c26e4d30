import { CancellationReason, Credential, fold, JudgeKind, LocationType } from '#core';
import { eventsBy } from '#scheduling';
import { ACTIVE, property, WEIGHT } from '../property';
import { type DetailsOf, lookupKind, NAME } from './lookup-kind';
import { placementErrors } from './placement';

export const cancellationReasons = lookupKind({
  Entity: CancellationReason,
  table: 'cancellation_reasons',
  listed: (lists) => lists.cancellationReasons,
  name: 'cancellation-reasons',
  path: '/admin/cancellation-reasons',
  noun: 'cancellation reason',
  title: 'Cancellation reasons',
  about: 'Why an event did not take place.',
  columns: ['weight'],
  tallies: { Events: eventsBy('cancellation_reason_id') },
  properties: () => ({ name: NAME, weight: WEIGHT, active: ACTIVE }),
});

export const judgeKinds = lookupKind({
  Entity: JudgeKind,
  table: 'judge_kinds',
  listed: (lists) => lists.judgeKinds,
  name: 'judge-kinds',
  path: '/admin/judge-kinds',
  noun: 'kind of judge',
  title: 'Kinds of judge',
  about: 'District, magistrate, bankruptcy and any others.',
  columns: ['weight'],
  properties: () => ({ name: NAME, weight: WEIGHT, active: ACTIVE }),
});

const CLASSES = (['certified', 'professionally qualified', 'language skilled'] as const).map(
  (name) => [name, name] as const,
);

export const credentials = lookupKind({
  Entity: Credential,
  table: 'credentials',
  listed: (lists) => lists.credentials,
  name: 'credentials',
  path: '/admin/credentials',
  noun: 'credential',
  title: 'Credentials',
  about: 'What an interpreter can hold in a language, and the class that reports count it under.',
  columns: ['abbreviation', 'interpreterClass'],
  properties: () => ({
    name: NAME,
    abbreviation: property.required(property.text('Abbreviation', 15, { width: 4 }), 'Enter an abbreviation'),
    interpreterClass: property.required(
      property.oneOf('Class', CLASSES, {
        width: 8,
        hint: 'A change doesn’t alter work that is already assigned.',
      }),
      'Choose a class',
    ),
    active: ACTIVE,
  }),
  errors({ details, before, lists, changes }) {
    const other = lists.credentials.all.find(
      ({ id, abbreviation }) => id !== before?.id && fold(abbreviation) === fold(details.abbreviation),
    );
    return {
      abbreviation:
        changes('abbreviation') && other && `“${other.name}” has this abbreviation. Enter another`,
    };
  },
});

const PLACEMENTS = [
  ['building', 'a building'],
  ['inside', 'inside a building'],
  ['either', 'either'],
] as const;

export const locationTypes = lookupKind({
  Entity: LocationType,
  table: 'location_types',
  listed: (lists) => lists.locationTypes,
  name: 'location-types',
  path: '/admin/location-types',
  noun: 'location type',
  title: 'Location types',
  about: 'Courtroom, jail and the like, and which may be inside which.',
  columns: ['placement', 'isCourtroom', 'holdsCourtrooms'],
  tallies: { Locations: 'SELECT type_id AS id, COUNT(*) AS count FROM locations GROUP BY type_id' },
  properties: () => ({
    name: NAME,
    placement: property.required(
      property.oneOf('Such a place is', PLACEMENTS, { width: 6 }),
      'Choose what it is',
    ),
    isCourtroom: property.flag('Is a courtroom'),
    holdsCourtrooms: property.flag('Can hold courtrooms'),
    active: ACTIVE,
  }),
  errors({ details, before, lists }) {
    const asItIs = (id: number): DetailsOf<LocationType> => lists.locationTypes.get(id);
    const asItWouldBe = (id: number): DetailsOf<LocationType> => (id === before?.id ? details : asItIs(id));
    const misfit = lists.places.all.find(({ typeId, parentId, building }) => {
      const fits = (typeOf: typeof asItIs): boolean =>
        !placementErrors(typeOf(typeId), parentId ? typeOf(building.typeId) : undefined).parentId;
      return fits(asItIs) && !fits(asItWouldBe);
    });
    return {
      placement: misfit && `“${misfit.fullName}” would not fit these rules. Change that location first`,
    };
  },
});
