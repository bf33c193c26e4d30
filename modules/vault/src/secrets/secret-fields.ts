import { field, type Form, formatDate, type IsoDate, type Parsed, parseDate, yearOf } from '#core';
import type { NewValues } from './vault';
import type { SecretField } from './vault-entry';

/** "Secret" in a field's name keeps it out of saved drafts. No message here repeats what was typed. */
export function readSecrets(form: Form, today: IsoDate): NewValues | undefined {
  const both = 'Enter a new value or remove the old one, but not both';
  const input = form.read(
    {
      secretTaxpayerNumber: field.parsed(parseTaxpayerNumber),
      secretBirthDate: field.parsed((typed) => parseBirthDate(typed, today)),
      removeTaxpayerNumber: field.checkbox(),
      removeBirthDate: field.checkbox(),
    },
    (typed) => ({
      secretTaxpayerNumber: typed.secretTaxpayerNumber && typed.removeTaxpayerNumber && both,
      secretBirthDate: typed.secretBirthDate && typed.removeBirthDate && both,
    }),
  );
  return (
    input && {
      taxpayerNumber: input.removeTaxpayerNumber ? null : (input.secretTaxpayerNumber ?? undefined),
      birthDate: input.removeBirthDate ? null : (input.secretBirthDate ?? undefined),
    }
  );
}

export function isUnlikelyBirthDate(date: IsoDate, today: IsoDate): boolean {
  const age = yearOf(today) - yearOf(date) - Number(today.slice(5) < date.slice(5));
  return age < 18 || age > 100;
}

export function formatSecret(name: SecretField, value: string): string {
  return name === 'birthDate' ? formatDate(value, 'typed') : value.replace(/^(\d{3})(\d\d)/, '$1-$2-');
}

function parseTaxpayerNumber(typed: string): Parsed<string> {
  const value = typed.replace(/[\s\p{Pd}.]/gu, '');
  return /^\d{9}$/.test(value) ? { value } : { problem: 'Enter the taxpayer number’s nine digits' };
}

function parseBirthDate(typed: string, today: IsoDate): Parsed<IsoDate> {
  const parsed = parseDate(typed, today);
  if ('problem' in parsed || !typed.includes(String(yearOf(parsed.value))))
    return { problem: 'Enter the birth date as month, day and a year of four digits' };
  return parsed.value < today ? parsed : { problem: 'Enter a birth date in the past' };
}
