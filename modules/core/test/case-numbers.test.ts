import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { formatCaseNumber, isSameCase, parseCaseNumber } from '#core';

const read = (typed, year = 2026) => {
  const parsed = parseCaseNumber(typed, year);
  return 'value' in parsed ? formatCaseNumber(parsed.value) : 'refused';
};

const spellings = fs
  .readFileSync(path.join(__dirname, 'fixtures/case-numbers.tsv'), 'utf8')
  .split('\n')
  .slice(2)
  .filter(Boolean)
  .map((line) => line.split('\t'));

test.each(spellings)('%s is %s', (typed, shown) => {
  expect(read(typed)).toBe(shown);
});

test.each([
  ['S2 19 Cr. 123 (JSR)', '19-cr-00123'],
  ['98mj00077', '98-mj-00077'],
  ['19misc12', '19-mc-00012'],
  ['Case No. 3:21–CR–00456–B', '3:21-cr-00456'],
  ['CR 18-549', '18-cr-00549'],
  ['１９ｃｒ１２３', '19-cr-00123'],
])('%s is also read, as %s', (typed, shown) => {
  expect(read(typed)).toBe(shown);
});

test.each(['19cr0', '19cr123456', '1899cr1', '123', '19cr1, 19cr2', '20cr5 and 21cr7'])(
  '%s is refused',
  (typed) => {
    expect(read(typed)).toBe('refused');
  },
);

test('a two-digit year is this century up to next year, and else the last', () => {
  expect(['27cr1', '28cr1'].map((typed) => parseCaseNumber(typed, 2026).value.year)).toEqual([2027, 1928]);
});

test('any number survives any separators, case and padding', () => {
  const number = fc.record({
    office: fc.option(fc.integer({ min: 0, max: 9 })),
    year: fc.integer({ min: 1960, max: 2027 }),
    type: fc.constantFrom('cr', 'cv', 'mj', 'mc'),
    serial: fc.integer({ min: 1, max: 99_999 }),
  });
  const gap = fc.constantFrom('', ' ', '-', ' - ', '–');
  fc.assert(
    fc.property(
      number,
      gap,
      gap,
      fc.boolean(),
      fc.constantFrom('', '-ABC', ' (JSR)', '-2'),
      (value, a, b, upper, suffix) => {
        const typed = formatCaseNumber(value).replace(/-(\w+)-0*/, `${a}$1${b}`) + suffix;
        expect(parseCaseNumber(upper ? typed.toUpperCase() : typed, 2026)).toEqual({ value });
      },
    ),
  );
});

test('a number without an office matches any office', () => {
  const [bare, first, second] = ['20cr1', '1:20cr1', '2:20cr1'].map(
    (typed) => parseCaseNumber(typed, 2026).value,
  );
  expect([isSameCase(bare, first), isSameCase(first, second)]).toEqual([true, false]);
});
