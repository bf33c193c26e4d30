/** Far more accents on one letter than any script has. */
const ENDLESS_MARKS = /[\p{M}\uff9e\uff9f]{300}/gu;
const GRAPHEME_JOINER = '\u034f';

/**
 * For text that somebody has sent. Normalizing sorts each run of combining marks, in time that grows with the square of
 * its length, so an endless run is first broken up, as Unicode's stream-safe format does it.
 */
export function normalized(text: string, form: 'NFC' | 'NFKD' = 'NFC'): string {
  return (text.length < 300 ? text : text.replace(ENDLESS_MARKS, `$&${GRAPHEME_JOINER}`)).normalize(form);
}
