const TAXPAYER_NUMBER = /(?<![\d-])(\d{3}[- ]\d\d[- ]\d{4}|\d\d-\d{7}|\d{9})(?![\d-])/g;

/** For a sample of a column that is left out. Its shape shows what it is, whether a phone or a Social Security number. */
export function withoutDigits(text: string): string {
  return text.replace(/\d/g, '•');
}

/** For any other text of a file that a preview quotes. */
export function withoutTaxpayerNumbers(text: string): string {
  return text.replace(TAXPAYER_NUMBER, withoutDigits);
}
