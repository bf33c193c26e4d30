import { useOffice } from '#test';
import { cancelledOn, dayUrl, linesAt, MAY, schedule, setUp } from './support';

const office = useOffice();
let manager;
beforeEach(async () => (manager = await office.signIn('manager')));

const OUT = 'atty/client interview';
const LATE = cancelledOn('2023-05-08', '08:00');
const RUSSIAN = { team: ['boris'], language: 'Russian' };

const report = (slug, period = MAY) => linesAt(manager, `/admin/reports/${slug}.csv?${period}`);
const spend = async (amount, date = undefined) =>
  (await manager.get(dayUrl(office, date))).press('Add expense', { kind: 'parking', amount });

test('a day’s fee and expenses are shared among its AO events, to the cent', async () => {
  await schedule(
    office,
    { docket: '23cr1' },
    { docket: '23cr1', type: OUT },
    { docket: '23cr2' },
    { docket: '23cr3', type: OUT },
    { docket: '23cr4', ...cancelledOn('2023-05-01', '09:00') },
    { type: 'document translation' },
    { team: ['ximena'] },
  );
  await spend('10');
  expect(await report('ao')).toEqual([
    'language|class|in_court|out_of_court|cancelled|cost_in_court|cost_out_of_court|expenses_in_court|expenses_out_of_court|unallocated',
    'Spanish|certified|2|1|1|213.34|106.66|6.67|3.33|0',
    'Spanish|staff|1|0|0|0|0|0|0|0',
  ]);
});

test('money with no AO event is unallocated, in a last row, and every report comes to the same', async () => {
  await schedule(
    office,
    { language: 'Urdu' },
    { date: '2023-05-02', type: 'document translation' },
    { date: '2023-05-03', language: 'CART' },
  );
  await spend('7.25', '2023-05-07');
  expect((await report('ao')).slice(1)).toEqual([
    'Urdu|language skilled|1|0|0|190|0|0|0|0',
    'Unallocated||0|0|0|0|0|0|0|517.25',
  ]);
  expect((await report('language-spending')).slice(1)).toEqual([
    'Spanish|320|0|0|320',
    'CART|190|0|0|190',
    'Urdu|190|0|0|190',
    'No event|0|0|7.25|7.25',
  ]);
  expect((await report('monthly-spending')).slice(1)).toEqual(['2023-05|700|0|7.25|707.25']);
  expect((await manager.get('/admin/fees')).text('#total-owed')).toBe('$707.25');

  const link = (await manager.get(`/admin/reports/ao?${MAY}`)).$('tbody tr:last-child a');
  const behind = link.getAttribute('href');
  expect(link.text).toBe('$517.25');
  expect((await manager.get(behind)).texts('tbody td.text-end')).toEqual([
    '$320.00',
    '$0.00',
    '$190.00',
    '$0.00',
    '$0.00',
    '$7.25',
  ]);
  expect((await linesAt(manager, behind.replace('?', '.csv?'))).at(-1)).toBe(
    '2023-05-07|||||||Peña, Yolanda||0|7.25',
  );
});

test('spending goes by language and month, from the start date', async () => {
  await setUp(office, { startDate: '2023-04-04' });
  await schedule(office, { date: '2023-04-03' }, { date: '2023-04-04' }, {}, { ...RUSSIAN, ...LATE });
  await spend('12.50');
  expect(await report('spending', 'preset=YTD')).toEqual([
    'language|month|fees|late_cancellations|expenses|total',
    'Russian|2023-05|0|280|0|280',
    'Spanish|2023-04|320|0|0|320',
    'Spanish|2023-05|320|0|12.5|332.5',
  ]);
  expect(await report('ao', 'from=2023-04-01&to=2023-04-30')).toContain(
    'Spanish|certified|2|0|0|320|0|0|0|0',
  );
});

test('a late cancellation costs its judge only what it added to the day', async () => {
  await schedule(
    office,
    { type: 'trial', docket: '23cr1', ...LATE },
    { type: OUT, judge: 'lindqvist' },
    { ...RUSSIAN, judge: 'lindqvist', ...LATE },
    { ...RUSSIAN, docket: '23cr2' },
    { team: ['ximena'], ...LATE },
  );
  expect(await report('cancellation-costs')).toEqual([
    'judge|late_cancellations|at_no_cost|cost',
    expect.stringMatching(/Okafor.*\|1\|0\|246$/),
    expect.stringMatching(/Lindqvist.*\|1\|1\|0$/),
  ]);
  expect(await report('ao')).toContain('Spanish|certified|0|1|1|246|320|0|0|0');
});

test.each(['ao', 'spending'])('the %s report says when days are missing from its amounts', async (slug) => {
  await schedule(office, { time: null }, { time: null, docket: '23cr1' }, RUSSIAN);
  const page = await manager.get(`/admin/reports/${slug}?${MAY}`);
  expect(page.text('#caution')).toContain('1 contractor’s day needs');
  const behind = await manager.get(page.$('#caution a').getAttribute('href'));
  expect(behind.texts('tbody tr')).toEqual([expect.stringContaining('Peña, Yolanda')]);
});

test('staff see no money in reports', async () => {
  await schedule(office, {}, { date: '2023-05-02', type: 'document translation' });
  const staff = await office.signIn('staff');
  expect(await linesAt(staff, `/admin/reports/ao.csv?${MAY}`)).toEqual([
    'language|class|in_court|out_of_court|cancelled',
    'Spanish|certified|1|0|0',
  ]);
  expect((await staff.get(`/admin/reports/ao/events?${MAY}&figure=in_court`)).text()).not.toContain('$');
  expect((await staff.get('/admin/reports')).text()).not.toMatch(/Spending|Cost/);
  const urls = [
    'spending',
    'spending.csv',
    'cancellation-costs/events?figure=cost',
    'ao/events?figure=cost_in_court',
  ];
  const answers = await Promise.all(urls.map((url) => staff.get(`/admin/reports/${url}`)));
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 404]);
});
