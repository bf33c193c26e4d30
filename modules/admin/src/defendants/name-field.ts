import { field, parseDefendantName } from '#core';

export const nameField = field.required(
  field.parsed(parseDefendantName),
  'Enter the name as surnames, a comma, then given names',
);
