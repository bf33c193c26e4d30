import { Closing, InterpreterLanguage } from '#core';
import { addEvent, useOffice } from '#test';
import { REPORTS } from '../src/reports/all-reports';
import { linesAt, MAY, storeEvents } from './support';

const office = useOffice();
const OUT = 'atty/client interview';
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

async function report(slug, events) {
  await storeEvents(office, events);
  return linesAt(staff, `/admin/reports/${slug}.csv?${MAY}`);
}

test('usage by language counts assignments, the cancelled among them, with the busiest first', async () => {
  const lines = await report('languages', [
    { language: 'French', team: ['yolanda', 'boris'] },
    { language: 'French', type: OUT, cancelled: true },
    { language: 'French', team: [] },
    { language: 'Arabic', type: 'document translation' },
  ]);
  expect(lines).toEqual([
    'language|in_court|out_of_court|other|cancelled|total',
    'French|2|1|0|1|3',
    'Arabic|0|0|1|0|1',
  ]);
});

test('usage by interpreter has a row for each of an interpreter’s languages', async () => {
  const lines = await report('interpreters', [
    { team: ['yolanda', 'ximena'] },
    { type: OUT },
    { language: 'French' },
  ]);
  expect(lines.slice(1)).toEqual([
    'Peña, Yolanda|Spanish|1|1|0|0|2',
    'Núñez, Ximena|Spanish|1|0|0|0|1',
    'Peña, Yolanda|French|1|0|0|0|1',
  ]);
});

test('no report counts a deleted event, a language that is left out, or a day outside the period', async () => {
  const uncounted = [{ deleted: true }, { language: 'CART' }, { date: '2023-04-30' }, { date: '2023-06-01' }];
  await storeEvents(
    office,
    uncounted.map((event) => ({ language: 'French', ...event })),
  );
  const sizes = () => Promise.all(REPORTS.map(async ({ slug }) => (await report(slug, [])).length - 1));
  expect(await sizes()).toEqual(REPORTS.map(() => 0));
  await storeEvents(office, [{ language: 'French' }]);
  expect(await sizes()).toEqual(REPORTS.map(() => 1));
});

test('the first and last days of the period count', async () => {
  expect(await report('languages', [{ date: '2023-05-01' }, { date: '2023-05-31' }])).toContain(
    'Spanish|2|0|0|0|2',
  );
});

test('belated requests are the in-court events of named judges, by business days of notice', async () => {
  await office.write((work) => work.insert(Closing, { date: '2023-05-17', description: 'Flood' }));
  const asked = (submissionDate, submissionTime, more = {}) => ({ submissionDate, submissionTime, ...more });
  const lines = await report('belated-requests', [
    asked('2023-05-05', '10:01', { team: [] }),
    asked('2023-05-05', '10:00', { team: ['ximena', 'yolanda'] }),
    asked('2023-05-04', '10:01', { cancelled: true }),
    asked('2023-05-04', '10:00'),
    asked('2023-05-16', '15:00', { date: '2023-05-18' }),
    {},
    { judge: 'lindqvist' },
    asked('2023-05-08', '09:00', { type: OUT }),
    asked('2023-05-08', '09:00', { judge: 'generic' }),
  ]);
  expect(lines).toEqual([
    'judge|under_1_day|1_to_2_days|total|percent_belated',
    'Lindqvist, Nils|0|0|1|0',
    'Okafor, Adaeze|2|2|6|66.67',
  ]);
});

test('belated cancellations go by when the office was told', async () => {
  const told = (cancellationDate, cancellationTime) => ({
    cancelled: true,
    cancellationDate,
    cancellationTime,
  });
  const lines = await report('belated-cancellations', [
    told('2023-05-05', '15:00'),
    told('2023-05-08', '11:00'),
    told('2023-05-05', null),
    told('2023-05-01', '09:00'),
    told(null, null),
    { ...told('2023-05-08', '09:00'), type: OUT },
    {},
  ]);
  expect(lines).toEqual([
    'judge|under_1_day|1_to_2_days|notice_unknown|cancelled|total|percent_belated',
    'Okafor, Adaeze|2|1|1|5|6|50',
  ]);
});

test('hours are each interpreter’s, recorded or else expected, and none for a cancelled event', async () => {
  const lines = await report('hours', [
    { endTime: '11:30', team: ['ximena', 'yolanda'] },
    { type: OUT, expectedMinutes: 20 },
    { type: 'document translation', time: null },
    { endTime: '16:00', cancelled: true },
  ]);
  expect(lines).toEqual([
    'language|in_court|out_of_court|other|estimated|total',
    'Spanish|3|0.33|2|2.33|5.33',
  ]);
  expect((await report('interpreter-hours', [])).slice(1)).toEqual([
    'Peña, Yolanda|1.5|0.33|2|2.33|3.83',
    'Núñez, Ximena|1.5|0|0|0|1.5',
  ]);
});

test('non-staff languages show the credential held at the time, not today’s', async () => {
  await addEvent(staff, { language: 'Russian', interpreters: office.ids.boris, docket: '20cr123' });
  await office.write((work) =>
    work.updateWhere(InterpreterLanguage, { interpreterId: office.ids.boris }, { credentialId: null }),
  );
  const lines = await report('non-staff-languages', [
    { language: 'Russian', team: ['boris'], date: '2023-05-22', cancelled: true },
    { language: 'Spanish' },
  ]);
  expect(lines).toEqual([
    'date|time|event_type|language|judge|docket|cancellation|interpreter|class',
    '2023-05-15|10:00|plea|Russian|Okafor, Adaeze|20-cr-00123||Volkov, Boris|professionally qualified',
    '2023-05-22|10:00|plea|Russian|Okafor, Adaeze||other|Volkov, Boris|language skilled',
  ]);
  expect((await staff.get(`/admin/reports/non-staff-languages?${MAY}`)).texts('tbody s')).toEqual([
    '10:00 am, plea',
  ]);
});
