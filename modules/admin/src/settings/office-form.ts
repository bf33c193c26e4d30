import {
  courtFields,
  field,
  type OfficeSettings,
  officeSettings,
  type SettingsForm,
  ticked,
  timeZoneOptions,
} from '#core';

const fields = {
  ...courtFields,
  officeEmail: field.required(field.email(), 'Enter the address at which the office reads its mail'),
  officePhone: field.phone(),
  officeLocality: field.text(200),
  officeWebsite: field.text(200),
  defaultCaseOffice: field.wholeNumber(0, 99),
  tracksEndTimes: field.checkbox(),
};

export const officeForm: SettingsForm<OfficeSettings> = {
  group: officeSettings,
  valuesOf: ({ defaultCaseOffice, tracksEndTimes, ...texts }) => ({
    ...texts,
    defaultCaseOffice: String(defaultCaseOffice ?? ''),
    tracksEndTimes: ticked(tracksEndTimes),
  }),
  read: (form) => form.read(fields),
  variables: (form) => ({ timeZones: timeZoneOptions(form.value('timeZone')) }),
};
