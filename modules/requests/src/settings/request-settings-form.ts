import { field, type Form, formatTime, type SettingsForm, ticked } from '#core';
import { ACTIONS, BOXES, GRID } from '../automatic-updates/grid';
import { type RequestSettings, requestSettings } from './request-settings';

const fields = {
  businessDays: field.required(field.wholeNumber(0, 20), 'Enter how many business days of notice you need'),
  afternoonBegins: field.required(field.time(), 'Enter the time at which the afternoon begins'),
  weeklyList: field.checkbox(),
};

const restores = (form: Form): boolean => form.value('restore') !== '';

export const requestSettingsForm: SettingsForm<RequestSettings> = {
  group: requestSettings,
  valuesOf: ({ businessDays, afternoonBegins, weeklyList, switches }) => ({
    businessDays: String(businessDays),
    afternoonBegins: formatTime(afternoonBegins),
    weeklyList: ticked(weeklyList),
    ...Object.fromEntries(BOXES.map(({ name }) => [name, ticked(switches[name])])),
  }),
  read(form) {
    const input = form.read(fields);
    const switches = BOXES.map(
      ({ name, byDefault }) => [name, restores(form) ? byDefault : form.value(name) !== ''] as const,
    );
    return input && { ...input, switches: Object.fromEntries(switches) };
  },
  variables: () => ({ grid: GRID, actions: ACTIONS, boxes: BOXES }),
  confirmation: (form) => (restores(form) ? 'The default updates are restored.' : undefined),
};
