import { field, type SettingsForm, type SettingsGroup, ticked } from '#core';

const REMINDERS = {
  all: 'Everyone who is assigned',
  unconfirmed: 'Only those who have not confirmed',
  none: 'Nobody',
};

type Reminded = keyof typeof REMINDERS;

export interface StaffingSettings {
  /** On an interpreter's own assignments. An offer never has them. */
  readonly namesOnPage: boolean;
  readonly reminded: Reminded;
  readonly remindsStaff: boolean;
  /** Between any two buildings. */
  readonly travelMinutes: number;
}

const yesOrNo = (is: boolean): string => (is ? 'yes' : 'no');

export const staffingSettings: SettingsGroup<StaffingSettings> = {
  name: 'staffing',
  defaults: { namesOnPage: false, reminded: 'all', remindsStaff: true, travelMinutes: 15 },
  describe: ({ namesOnPage, reminded, remindsStaff, travelMinutes }) => ({
    'Defendants’ names on interpreters’ pages': yesOrNo(namesOnPage),
    'Who is reminded': REMINDERS[reminded],
    'Remind staff interpreters': yesOrNo(remindsStaff),
    'Minutes between buildings': String(travelMinutes),
  }),
};

const fields = {
  namesOnPage: field.checkbox(),
  reminded: field.required(field.oneOf(Object.keys(REMINDERS) as Reminded[]), 'Choose who is reminded'),
  remindsStaff: field.checkbox(),
  travelMinutes: field.required(field.wholeNumber(0, 240), 'Enter the minutes between buildings, or 0'),
};

export const staffingSettingsForm: SettingsForm<StaffingSettings> = {
  group: staffingSettings,
  valuesOf: ({ namesOnPage, reminded, remindsStaff, travelMinutes }) => ({
    namesOnPage: ticked(namesOnPage),
    reminded,
    remindsStaff: ticked(remindsStaff),
    travelMinutes: String(travelMinutes),
  }),
  read: (form) => form.read(fields),
  variables: () => ({ reminders: Object.entries(REMINDERS).map(([value, label]) => ({ value, label })) }),
};
