import {
  type AccountSettings,
  accountSettings,
  field,
  type Parsed,
  type Registration,
  SECOND_FACTOR_SCOPES,
  type SettingsForm,
  ticked,
} from '#core';
import { REFUSAL_GRACE_DAYS } from './dormancy-rules';

const fields = {
  domains: field.parsed(parseDomains).transform((domains) => domains ?? []),
  secondFactorFrom: field.text(30).refine((role) => SECOND_FACTOR_SCOPES.has(role), 'Choose from the list'),
  dormantDays: field.required(field.wholeNumber(30, 3650), 'Enter a number of days'),
  disablesGhosts: field.checkbox(),
};

export function accountSettingsForm({ isOpen }: Registration): SettingsForm<AccountSettings> {
  const scopes = [...SECOND_FACTOR_SCOPES].map(([value, label]) => ({ value, label }));
  return {
    group: accountSettings,
    valuesOf: ({ domains, secondFactorFrom, dormantDays, disablesGhosts }) => ({
      domains: domains.join('\n'),
      secondFactorFrom,
      dormantDays: String(dormantDays),
      disablesGhosts: ticked(disablesGhosts),
    }),
    read: (form) => form.read(fields),
    variables: () => ({ scopes, isOpen, REFUSAL_GRACE_DAYS }),
    confirmation: () => 'The account settings are saved.',
  };
}

function parseDomains(text: string): Parsed<string[]> {
  const domains = text
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((domain) => domain.replace(/^@/, ''));
  const wrong = domains.find((domain) => !/^([a-z\d][a-z\d-]*\.)+[a-z]{2,}$/.test(domain));
  if (wrong === undefined) return { value: [...new Set(domains)] };
  return { problem: `“${wrong}” is not a domain. Enter what follows the @, such as court.example` };
}
