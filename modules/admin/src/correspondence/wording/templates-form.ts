import type { SettingsForm } from '#core';
import { TEMPLATE_PARTS, TEMPLATES, templateSettings } from './mail-templates';
import { bodyField, subjectField } from './placeholders';

/** An emptied field takes the standard wording again. */
const fields = Object.fromEntries(
  TEMPLATE_PARTS.map(({ name, standard, vocabulary, isSubject }) => [
    name,
    (isSubject ? subjectField : bodyField)(vocabulary).transform((wording) => wording || standard),
  ]),
);

const labels = Object.fromEntries(TEMPLATE_PARTS.map(({ name, label }) => [name, label]));

export const templatesForm: SettingsForm<Record<string, string>> = {
  group: templateSettings,
  valuesOf: (wordings) => wordings,
  read: (form) => form.read(fields),
  variables: () => ({ templates: TEMPLATES, labels }),
  confirmation: () => 'The templates are saved.',
};
