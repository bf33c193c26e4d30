import { type SettingsForm, type SettingsGroup, ticked } from '#core';

const OPTIONAL_FIELDS = {
  clearanceDate: 'Security clearance date',
  contractEndDate: 'Contract end date',
  fingerprintDate: 'Fingerprint date',
  oathDate: 'Oath date',
  bopFormDate: 'BOP form date',
  bannedBy: 'Banned by',
};

export type OptionalField = keyof typeof OPTIONAL_FIELDS;

/** Which of an interpreter's optional fields the pages show. */
export const interpreterFormSettings: SettingsGroup<Record<OptionalField, boolean>> = {
  name: 'interpreter form',
  defaults: {
    clearanceDate: true,
    contractEndDate: true,
    fingerprintDate: true,
    oathDate: true,
    bopFormDate: false,
    bannedBy: true,
  },
  describe: (values) =>
    Object.fromEntries(
      Object.entries(OPTIONAL_FIELDS).map(([name, label]) => [
        label,
        values[name as OptionalField] ? 'shown' : 'hidden',
      ]),
    ),
};

export const optionalFieldsForm: SettingsForm<Record<OptionalField, boolean>> = {
  group: interpreterFormSettings,
  valuesOf: (shown) =>
    Object.fromEntries(Object.entries(shown).map(([name, isShown]) => [name, ticked(isShown)])),
  read: (form) =>
    Object.fromEntries(Object.keys(OPTIONAL_FIELDS).map((name) => [name, form.value(name) !== ''])),
  variables: () => ({ labels: OPTIONAL_FIELDS }),
};
