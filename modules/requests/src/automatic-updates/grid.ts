import type { IsoTime } from '#core';
import type { ScheduledEvent } from '#scheduling';

export const ACTIONS = {
  update: 'Update the event',
  remove: 'Take the interpreters off',
  notify: 'Tell the interpreters',
  delete: 'Delete the event',
} as const;

export type Action = keyof typeof ACTIONS;

export type Actions = Readonly<Partial<Record<Action | 'notifyContractors', boolean>>>;

const CANCEL = 'Cancels';
const WITHIN = 'Changes the time within the morning or afternoon';
const RELEASE = { update: true, remove: true, notify: true };
const KEEP = { update: true, remove: false, notify: true };

/** Each situation, with the actions that it offers and their defaults. A "staff language" is one covered by staff. */
export const GRID = {
  'cancel-in-staff': {
    what: CANCEL,
    scope: 'in court, staff language',
    defaults: { notify: false, delete: true },
  },
  'cancel-out-staff': {
    what: CANCEL,
    scope: 'out of court, staff language',
    defaults: { notify: true, delete: true },
  },
  'cancel-other': {
    what: CANCEL,
    scope: 'other language',
    defaults: { notify: true, delete: true },
  },
  language: { what: 'Changes the language', scope: '', defaults: RELEASE },
  date: { what: 'Changes the date', scope: '', defaults: RELEASE },
  'half-day': { what: 'Moves it between morning and afternoon', scope: '', defaults: RELEASE },
  'time-in-staff': { what: WITHIN, scope: 'in court, staff language', defaults: KEEP },
  'time-in-other': { what: WITHIN, scope: 'in court, other language', defaults: KEEP },
  'time-out-staff': { what: WITHIN, scope: 'out of court, staff language', defaults: KEEP },
  'time-out-other': { what: WITHIN, scope: 'out of court, other language', defaults: KEEP },
  place: { what: 'Changes the place or judge', scope: '', defaults: KEEP },
  details: { what: 'Changes anything else', scope: '', defaults: { update: true } },
} satisfies Record<string, { what: string; scope: string; defaults: Actions }>;

export type Situation = keyof typeof GRID;

/** Whether each box of the grid is ticked, by "situation.action". */
export type Switches = Readonly<Record<string, boolean>>;

export const BOXES = Object.entries(GRID).flatMap(([situation, { what, scope, defaults }]) =>
  Object.entries(defaults).map(([action, byDefault]) => ({
    name: `${situation}.${action}`,
    label: `${what}${scope && ` (${scope})`}: ${ACTIONS[action as Action].toLowerCase()}`,
    byDefault,
  })),
);

export function actionsForCancellation(event: ScheduledEvent, switches: Switches): Actions {
  return actionsIn(
    event.language.coveredByStaff ? `cancel-${settingOf(event)}-staff` : 'cancel-other',
    switches,
  );
}

/** The gravest part of a change decides. A new place is news to the interpreters whatever else has changed with it. */
export function actionsForChange(
  before: ScheduledEvent,
  after: ScheduledEvent,
  { switches, afternoonBegins }: { switches: Switches; afternoonBegins: IsoTime },
): Actions {
  const actions = actionsIn(situationOf(before, after, afternoonBegins), switches);
  return isElsewhere(before, after) && switches['place.notify'] ? { ...actions, notify: true } : actions;
}

function situationOf(before: ScheduledEvent, after: ScheduledEvent, afternoonBegins: IsoTime): Situation {
  if (before.language.id !== after.language.id) return 'language';
  if (before.date !== after.date) return 'date';
  if (before.time && after.time && before.time < afternoonBegins !== after.time < afternoonBegins)
    return 'half-day';
  if (before.time !== after.time)
    return `time-${settingOf(before)}-${before.language.coveredByStaff ? 'staff' : 'other'}`;
  return isElsewhere(before, after) ? 'place' : 'details';
}

function actionsIn(situation: Situation, switches: Switches): Actions {
  const offered = Object.keys(GRID[situation].defaults);
  // Staff see the schedule all day, and a contractor doesn't, whatever the language.
  const forContractors = situation.replace(/^cancel-\w+-staff$/, 'cancel-other').replace(/-staff$/, '-other');
  return {
    ...Object.fromEntries(offered.map((action) => [action, switches[`${situation}.${action}`]])),
    notifyContractors: switches[`${forContractors}.notify`],
  };
}

function settingOf({ type }: ScheduledEvent): 'in' | 'out' {
  return type.category === 'in' ? 'in' : 'out';
}

function isElsewhere(before: ScheduledEvent, after: ScheduledEvent): boolean {
  return before.place?.id !== after.place?.id || before.judge.id !== after.judge.id;
}
