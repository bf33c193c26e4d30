import { useOffice } from '#test';
import { linesAt, MAY, storeEvents } from './support';

const office = useOffice();
const OUT = 'atty/client interview';

async function aoReport(events) {
  await storeEvents(office, events);
  return linesAt(await office.signIn('staff'), `/admin/reports/ao.csv?${MAY}`);
}

const [A, B] = [{ docket: '20cr123' }, { docket: '20cr124' }];
const off = { cancelled: true };

test.each([
  ['two events in a case on one day are one', [A, { ...A, time: '15:00' }], '1|0|0'],
  ['two cases are two', [A, B], '2|0|0'],
  ['two days are two', [A, { ...A, date: '2023-05-09' }], '2|0|0'],
  ['two judges in one case are one', [A, { ...A, judge: 'lindqvist' }], '1|0|0'],
  [
    'a number in another office, or in none, is another case',
    [A, { docket: '1:20cr123' }, { docket: '2:20cr123' }],
    '3|0|0',
  ],
  [
    'numbers kept as text are told apart',
    [{ caseText: 'X1' }, { caseText: 'X1' }, { caseText: 'X2' }, {}],
    '3|0|0',
  ],
  ['events without a number are one', [{}, { type: OUT }, A], '2|0|0'],
  ['in court wins a mixed day', [{ ...A, type: OUT, time: '09:00' }, A], '1|0|0'],
  [
    'a cancelled hearing does not win it',
    [
      { ...A, ...off },
      { ...A, type: OUT },
    ],
    '0|1|0',
  ],
  [
    'a day that was all cancelled is cancelled only',
    [
      { ...A, ...off },
      { ...A, ...off, type: OUT },
    ],
    '0|0|1',
  ],
  [
    'other types neither count nor revive a day',
    [
      { ...A, ...off },
      { ...A, type: 'document translation' },
    ],
    '0|0|1',
  ],
  [
    'a deleted hearing does not win the day',
    [
      { ...A, deleted: true },
      { ...A, type: OUT },
    ],
    '0|1|0',
  ],
  ['an event without an interpreter is none', [A, { ...B, team: [] }], '1|0|0'],
  [
    'a class that changed within the day is the higher',
    [{ ...A, interpreterClass: 'language skilled' }, A],
    '1|0|0',
  ],
])('%s', async (_, events, figures) => {
  expect((await aoReport(events)).slice(1)).toEqual([`Spanish|certified|${figures}`]);
});

test('each interpreter and language counts apart, and no credential is language skilled', async () => {
  const lines = await aoReport([
    { team: ['ximena', 'yolanda', 'boris'] },
    { language: 'Russian', team: ['boris'] },
  ]);
  expect(lines).toEqual([
    'language|class|in_court|out_of_court|cancelled',
    'Russian|professionally qualified|1|0|0',
    'Spanish|certified|1|0|0',
    'Spanish|language skilled|1|0|0',
    'Spanish|staff|1|0|0',
  ]);
});
