import fc from 'fast-check';
import { fold, formatCaseNumber, isIsoDate, parseCaseNumber, parseDate, parseTime } from '#core';
import { formatDefendantName, parseDefendantName } from '../../scheduling/src/defendants/defendant-name';

const PIECES = [
  '0',
  '1',
  '12',
  '29',
  '2027',
  '99999',
  ' ',
  '-',
  '/',
  ':',
  '.',
  ',',
  'cr',
  'MJ',
  'mar',
  'fri',
  'p',
  'am',
  'Jr.',
  'ñ',
  '王',
  '(',
  '\n',
  '\u202e',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }),
);

/** Whatever is typed gives a problem in words, or a value that holds. */
function check(parse, holds) {
  const judge = (text) => {
    const parsed = parse(text);
    if ('value' in parsed) holds(parsed.value);
    else expect(parsed.problem).toMatch(/\w+ \w+/);
  };
  fc.assert(fc.property(anyText, judge), { seed: 20230510, numRuns: 3000 });
}

test('a date that is read is a real one', () => {
  check(
    (text) => parseDate(text, '2026-12-21'),
    (date) => expect(isIsoDate(date)).toBe(true),
  );
});

test('a time that is read is a real one', () => {
  check(parseTime, (time) => expect(time).toMatch(/^([01]\d|2[0-3]):[0-5]\d$/));
});

test('a case number that is read reads back from how it is shown', () => {
  const parse = (text) => parseCaseNumber(text, 2026);
  check(parse, (value) => expect(parse(formatCaseNumber(value))).toEqual({ value }));
});

test('a name that is read reads back from how it is shown, under the same key', () => {
  check(parseDefendantName, (name) => {
    const shown = formatDefendantName(name);
    expect(formatDefendantName(parseDefendantName(shown).value)).toBe(shown);
    expect(fold(shown.toLowerCase())).toBe(fold(shown));
  });
});
