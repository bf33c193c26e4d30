import type { Changes } from '#core';

const TAXPAYER_NUMBER = /(?<![\d-])(\d{3}[- ]\d\d[- ]\d{4}|\d\d-\d{7}|\d{9})(?![\d-])/g;

/** For a sample of a column that is left out. Its shape shows what it is, whether a phone or a Social Security number. */
export function withoutDigits(text: string): string {
  return text.replace(/\d/g, '•');
}

/** For any other text of a file that a preview quotes. */
export function withoutTaxpayerNumbers(text: string): string {
  return text.replace(TAXPAYER_NUMBER, withoutDigits);
}

/** Nine bare digits may as well be a ZIP code, so they count only in comments. */
export function hasTaxpayerNumber(changes: Changes): boolean {
  return Object.entries(changes).some(([label, [, now]]) =>
    (String(now).match(TAXPAYER_NUMBER) ?? []).some((number) => label === 'Comments' || number.length === 11),
  );
}

export function masked(changes: Changes): Changes {
  const mask = (shown: string | readonly string[]): string | string[] =>
    typeof shown === 'string' ? withoutTaxpayerNumbers(shown) : shown.map(withoutTaxpayerNumbers);
  return Object.fromEntries(
    Object.entries(changes).map(([label, [was, now]]) => [label, [mask(was), mask(now)]]),
  );
}
