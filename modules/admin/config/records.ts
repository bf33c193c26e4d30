import { settingsPage } from '#core';
import { combine, type ModuleConfig, navigation, routesTo } from '#mvc';
import { closings } from '../src/records/calendar/closings';
import { ClosingsByYear } from '../src/records/calendar/closings-by-year';
import { holidays } from '../src/records/calendar/holidays';
import { AvailabilityController } from '../src/records/interpreters/availability-controller';
import { InterpreterScreens } from '../src/records/interpreters/interpreter-screens';
import { interpreters } from '../src/records/interpreters/interpreters';
import { optionalFieldsForm } from '../src/records/interpreters/optional-fields';
import { eventTypes } from '../src/records/lookups/event-types';
import { hats } from '../src/records/lookups/hats';
import { languages } from '../src/records/lookups/languages';
import { locations } from '../src/records/lookups/locations';
import {
  cancellationReasons,
  credentials,
  judgeKinds,
  locationTypes,
} from '../src/records/lookups/small-lists';
import { judges } from '../src/records/people/judges';
import { people } from '../src/records/people/people';
import { JudgeScreens, PeopleScreens } from '../src/records/people/people-screens';
import { EDIT, screensFor, VIEW } from '../src/records/screens/screens-for';
import { SignpostsController } from '../src/records/screens/signposts-controller';

const availability = '/admin/interpreters/availability/list';
const byName = '/admin/interpreters/name/:last';
const byLanguage = '/admin/interpreters/language/:language';
const roster = { get: 'roster', ...VIEW } as const;
const group = 'Records';

const shared: ModuleConfig = {
  settings: { acl: { allow: { 'records:view': ['staff'], 'records:edit': ['manager'] } } },
  routes: [
    ...routesTo(AvailabilityController, {
      'availability.list': { path: availability, get: 'list', ...VIEW },
      'availability.by-language': { path: `${availability}/language/:name`, get: 'list', ...VIEW },
      'availability.update': { path: `${availability}/update`, post: 'update', ...EDIT },
    }),
    ...routesTo(SignpostsController, {
      'records.lists': { path: '/admin/lists', get: 'lists', ...VIEW },
      'interpreters.by-last-name': { path: byName, ...roster },
      'interpreters.by-name': { path: `${byName}/:first`, ...roster },
      'interpreters.by-language': { path: byLanguage, ...roster },
      'interpreters.by-active': { path: `${byLanguage}/active/:active`, ...roster },
      'interpreters.by-clearance': { path: `${byLanguage}/active/:active/security/:security`, ...roster },
      'people.user': { path: '/admin/people/user/:id', get: 'person', ...VIEW },
      'people.judge': { path: '/admin/people/judge/:id', get: 'person', ...VIEW },
      'locations.by-type': { path: '/admin/locations/type/:id', get: 'locations', ...VIEW },
      'locations.add-by-type': { path: '/admin/locations/add/type/:id', get: 'newLocation', ...EDIT },
      'closings.by-year': { path: '/admin/court-closings/year/:year', get: 'closings', ...VIEW },
    }),
  ],
  contributions: [
    navigation.add(
      { label: 'Interpreters', route: 'interpreters.list', group, order: 50 },
      { label: 'Judges', route: 'judges.list', group, order: 51 },
      { label: 'People', route: 'people.list', group, order: 52 },
      { label: 'Locations', route: 'locations.list', group, order: 61 },
      { label: 'Languages', route: 'languages.list', group, order: 62 },
      { label: 'Event types', route: 'event-types.list', group, order: 63 },
      { label: 'Court closings', route: 'closings.list', group, order: 64 },
      { label: 'Other lists', route: 'records.lists', group, order: 65 },
    ),
  ],
};

export const records = combine(
  shared,
  settingsPage(
    {
      route: 'interpreters.settings',
      path: '/admin/configuration/forms',
      label: 'Interpreter form',
      order: 94,
    },
    () => optionalFieldsForm,
  ),
  screensFor(interpreters, InterpreterScreens),
  screensFor(judges, JudgeScreens),
  screensFor(people, PeopleScreens),
  screensFor(closings, ClosingsByYear),
  screensFor(locations),
  screensFor(languages),
  screensFor(eventTypes),
  screensFor(holidays),
  screensFor(hats),
  screensFor(cancellationReasons),
  screensFor(credentials),
  screensFor(judgeKinds),
  screensFor(locationTypes),
);
