import type { Parsed } from './parsed';

/** Gives "(212) 555-0123", with " x45" for an extension. A number outside North America begins with + and keeps its spacing. */
export function parsePhone(typed: string): Parsed<string> {
  const text = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .trim();
  const [, number = '', extension] =
    /^(\(?\+?[\d\s()./-]+?)(?:[\s,;]*(?:x|ext|extension|#)\.?:?\s*(\d{1,6}))?$/i.exec(text) ?? [];
  const digits = number.replace(/\D/g, '');
  const suffix = extension ? ` x${extension}` : '';
  if (/^\(?\+\s*[2-9]/.test(number)) {
    if (digits.length >= 8 && digits.length <= 15)
      return { value: `+${number.match(/\d+/g)?.join(' ')}${suffix}` };
  } else if (/^1?\d{10}$/.test(digits)) {
    return { value: digits.slice(-10).replace(/(...)(...)/, '($1) $2-') + suffix };
  }
  return {
    problem: 'Enter a phone number with its area code, such as 212-555-0123, or with + and its country code',
  };
}

export function phoneUrl(phone: string): string {
  return `tel:${phone.startsWith('+') ? '' : '+1'}${phone.replace(/[^\dx+]/g, '').replace('x', ';ext=')}`;
}
