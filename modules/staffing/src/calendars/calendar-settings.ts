import { field, type SettingsForm, type SettingsGroup, ticked, WEEKDAYS } from '#core';

export interface CalendarSettings {
  /** The weekday on which the availability mail goes by itself. Monday is 1. */
  readonly askOn: number | null;
  /** Comments go with the names, since they often hold one. */
  readonly namesDefendants: boolean;
}

export const calendarSettings: SettingsGroup<CalendarSettings> = {
  name: 'availability and calendars',
  defaults: { askOn: null, namesDefendants: false },
  describe: ({ askOn, namesDefendants }) => ({
    'Weekly availability mail': askOn === null ? 'by hand' : (WEEKDAYS[askOn] ?? ''),
    'Defendants’ names in calendars': namesDefendants ? 'yes' : 'no',
  }),
};

export const calendarSettingsForm: SettingsForm<CalendarSettings> = {
  group: calendarSettings,
  valuesOf: ({ askOn, namesDefendants }) => ({
    askOn: String(askOn ?? ''),
    namesDefendants: ticked(namesDefendants),
  }),
  read: (form) => form.read({ askOn: field.wholeNumber(1, 5), namesDefendants: field.checkbox() }),
  variables: () => ({
    weekdays: WEEKDAYS.map((name, value) => ({ value, label: `Each ${name} at 9:00 am` })).slice(1, 6),
  }),
};
