import fc from 'fast-check';
import { aoEventsOf } from '#reports';
import { sumOf } from '../src/rules/money';
import { PAID_CLASSES } from '../src/rules/rate-card';
import { sharesOf } from '../src/rules/shares';
import { booked, LATE, priced, TIMELY } from './samples';

const SKILLED = { interpreterClass: 'language skilled' };

test.each([
  ['certified', 1, 320],
  ['certified', 240, 320],
  ['certified', 241, 566],
  ['certified', 480, 566],
  ['certified', 481, 646],
  ['certified', 540, 646],
  ['certified', 541, 726],
  ['professionally qualified', 240, 280],
  ['professionally qualified', 481, 565],
  ['language skilled', 241, 350],
  ['language skilled', 601, 482],
  ['staff', 600, 0],
])('%s for %i minutes is $%i', (interpreterClass, minutes, dollars) => {
  expect(priced([booked(8, minutes, { interpreterClass })]).fee).toBe(dollars * 100);
});

test.each([
  ['three events in a morning are one half day', [booked(9, 30), booked(10, 30), booked(12, 60)], 320, 0],
  ['waiting between events counts', [booked(9, 30), booked(15, 30)], 566, 0],
  ['a recorded end replaces the expected one', [booked(9, 450, { endTime: '12:00' })], 320, 0],
  ['a day in two classes is paid at the higher', [booked(9, 300, SKILLED), booked(14, 5)], 566, 0],
  ['an untimed event gives its class and no hours', [booked(9, 60, SKILLED), booked(null, 600)], 320, 0],
  ['staff work adds no hours', [booked(9, 60), booked(16, 60, { interpreterClass: 'staff' })], 320, 0],
  ['a timely cancellation pays nothing', [booked(9, 450, TIMELY)], 0, 0],
  ['nor does it give hours or a class', [booked(9, 450, TIMELY), booked(9, 60, SKILLED)], 190, 0],
  ['one with no record of when pays nothing', [booked(9, 60, { ...LATE, cancellationDate: null })], 0, 0],
  ['a late one pays what was booked', [booked(9, 450, { ...LATE, endTime: '09:05' })], 566, 566],
  ['two late ones at once pay once', [booked(9, 60, LATE), booked(9, 60, LATE)], 320, 320],
  ['other work in its time is not paid twice', [booked(9, 60, LATE), booked(9.5, 120)], 320, 0],
  ['shorter work leaves the rest to pay', [booked(9, 450, LATE), booked(10, 60)], 566, 246],
  ['work in a lower class leaves the difference', [booked(9, 60, LATE), booked(9, 60, SKILLED)], 320, 130],
])('%s', (_, assignments, fee, ofWhichCancellation) => {
  expect(priced(assignments)).toMatchObject({
    fee: fee * 100,
    cancellationFee: ofWhichCancellation * 100,
    question: undefined,
  });
});

test.each([
  ['only untimed work', [booked(null, 60)], 'hours'],
  ['an untimed late cancellation', [booked(null, 60, LATE)], 'hours'],
  ['untimed work beside a late cancellation', [booked(null, 60), booked(9, 60, LATE)], 'hours'],
  ['an untimed timely cancellation', [booked(null, 60, TIMELY)], undefined],
])('a day with %s pays nothing, and may ask for its hours', (_, assignments, question) => {
  expect(priced(assignments)).toMatchObject({ fee: 0, question });
});

test('meals come off the day, and may bring it under a threshold', () => {
  expect([29, 30].map((mealMinutes) => priced([booked(9, 510)], { mealMinutes }).fee)).toEqual([
    64600, 56600,
  ]);
});

test('entered hours replace the work’s, and a late cancellation still stretches them', () => {
  const entered = { startTime: '09:00', endTime: '11:00' };
  expect(priced([booked(9, 450)], entered).fee).toBe(32000);
  expect(priced([booked(9, 450), booked(14, 60, LATE)], entered)).toMatchObject({
    fee: 56600,
    cancellationFee: 24600,
  });
});

const anyAssignment = fc
  .record({
    start: fc.integer({ min: 360, max: 1140 }),
    minutes: fc.integer({ min: 1, max: 600 }),
    interpreterClass: fc.constantFrom(...PAID_CLASSES),
    category: fc.constantFrom('in', 'out', 'other'),
    caseSerial: fc.integer({ min: 1, max: 4 }),
    fate: fc.constantFrom({}, {}, LATE, TIMELY),
  })
  .map(({ start, minutes, fate, ...rest }) => booked(start / 60, minutes, { ...rest, ...fate }));
const anyDay = fc.array(anyAssignment, { maxLength: 7 });
const anyMeal = fc.record({ mealMinutes: fc.nat(90) });
const changed = (assignment, changes) => ({ ...assignment, event: { ...assignment.event, ...changes } });

test('more hours never pay less, whether an event is added or runs longer', () => {
  fc.assert(
    fc.property(anyDay, anyAssignment, fc.nat(300), anyMeal, (day, extra, more, meal) => {
      const longer = changed(extra, { expectedMinutes: extra.event.expectedMinutes + more });
      const fees = [day, [...day, extra], [...day, longer]].map((each) => priced(each, meal).fee);
      expect(fees).toEqual(fees.toSorted((a, b) => a - b));
    }),
  );
});

test('a late cancellation pays exactly what the day would have, had the event been held', () => {
  fc.assert(
    fc.property(anyDay, anyAssignment, anyMeal, (day, extra, meal) => {
      const feeWith = (fate) => priced([...day, changed(extra, fate)], meal).fee;
      expect(feeWith(LATE)).toBe(feeWith({ cancellation: undefined }));
    }),
  );
});

test('shares are whole cents, as equal as can be, and sum to the whole', () => {
  fc.assert(
    fc.property(anyDay, fc.nat(99_999), (assignments, amount) => {
      const day = priced(assignments, undefined, [{ tenthsOfMiles: null, amount }]);
      const shares = sharesOf(day, aoEventsOf(assignments.map(({ event }) => event)));
      const wholes = {
        work: day.fee - day.cancellationFee,
        cancellation: day.cancellationFee,
        expenses: amount,
      };
      for (const [part, whole] of Object.entries(wholes)) {
        const cents = shares.map((share) => share[part]).filter(Boolean);
        expect(sumOf(cents, Number)).toBe(whole);
        expect(
          cents.filter((each) => !Number.isInteger(each) || each < 0 || Math.abs(each - cents[0]) > 1),
        ).toEqual([]);
      }
    }),
  );
});
