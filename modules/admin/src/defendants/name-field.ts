import { field } from '#core';
import { parseDefendantName } from '#scheduling';

export const nameField = field.required(
  field.parsed(parseDefendantName),
  'Enter the name as surnames, a comma, then given names',
);
