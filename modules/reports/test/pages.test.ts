import { readSheet } from 'read-excel-file/node';
import { addDays, fold, Language } from '#core';
import { useOffice } from '#test';
import { EventReader } from '../../scheduling/src/reporting/event-reader';
import { eventIdsOn, linesAt, linksIn, MAY, storeEvents } from './support';

const office = useOffice();
const OUT = 'atty/client interview';
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

test('every report opens from the list, and says so when it has nothing to count', async () => {
  const links = linksIn(await staff.get('/admin/reports'), '.report-list');
  expect(links).toHaveLength(8);
  for (const link of links) expect((await staff.get(link)).text('.empty')).toContain('nothing to count');
});

test.each([
  ['ao', '01/01/2023', '03/31/2023', ['Previous quarter']],
  ['languages', '01/01/2023', '05/10/2023', ['Year to date']],
  ['languages?preset=PFY', '10/01/2021', '09/30/2022', ['Previous fiscal year']],
  ['languages?from=Nov+1&to=yesterday', '11/01/2022', '05/09/2023', []],
])('%s runs from %s to %s', async (url, from, to, current) => {
  const page = await staff.get(`/admin/reports/${url}`);
  expect(['#from', '#to'].map((id) => page.$(id).getAttribute('value'))).toEqual([from, to]);
  expect(page.texts('#preset [aria-current]')).toEqual(current);
});

test.each([
  [1, 'Usage by language'],
  [2, 'Usage by interpreter'],
  [3, 'Belated cancellations'],
  [4, 'Belated requests'],
  [5, 'Non-staff languages'],
])('a bookmark of the predecessor’s report %i opens “%s” on its period', async (number, title) => {
  const bookmark = `/admin/reports?report=${number}&date-from=02%2F01%2F2022&date-to=03%2F15%2F2022`;
  const page = await (await staff.get(bookmark)).follow();
  expect(page.text('h1')).toContain(title);
  expect(['#from', '#to'].map((id) => page.$(id).getAttribute('value'))).toEqual([
    '02/01/2022',
    '03/15/2022',
  ]);
});

test('such a bookmark without dates opens the usual period, and one without a report the list', async () => {
  expect((await staff.get('/admin/reports?report=1&date-from=')).location).toBe('/admin/reports/languages');
  expect((await staff.get('/admin/reports?report=9')).$('.report-list')).not.toBeNull();
});

test.each([
  ['ao?from=2023-05-02&to=2023-05-01', 'to', 'must not be before'],
  ['ao?from=2/30/23&to=5/1/23', 'from', 'no such date'],
  ['ao?from=5/1/23', 'to', 'Enter the last day'],
  ['ao?from=5/1/23&from=5/2/23&to=5/3/23', 'from', 'one value'],
  ['ao?preset=constructor', 'preset', 'Choose one of the periods'],
  ['ao.csv?from=soon&to=5/1/23', 'from', 'Enter a date'],
  ['ao/events?figure=in_court&from=&to=5/1/23', 'from', 'Enter the first day'],
])('%s is refused with a reason', async (url, name, reason) => {
  const page = await staff.get(`/admin/reports/${url}`);
  expect([page.status, page.errors]).toEqual([422, { [name]: expect.stringContaining(reason) }]);
});

test.each(['nothing', 'ao.pdf', 'ao/events?figure=nothing', 'non-staff-languages/events'])(
  '%s is not found',
  async (url) => {
    expect((await staff.get(`/admin/reports/${url}`)).status).toBe(404);
  },
);

test('the page has a chart, the same figures in a table, and a total', async () => {
  await storeEvents(office, [{}, {}, {}, { type: OUT }, { language: 'French', cancelled: true }]);
  const page = await staff.get(`/admin/reports/languages?${MAY}`);
  expect(page.texts('tbody tr, tfoot tr')).toEqual([
    'Spanish 3 1 0 0 4',
    'French 1 0 0 1 1',
    'Total 4 1 0 1 5',
  ]);
  expect(page.root.querySelectorAll('.report-bar i').map((part) => part.getAttribute('style'))).toEqual(
    ['75', '25', '25'].map((width) => `width: ${width}.00%`),
  );
});

test.each([
  ['ao', 'tbody', [[0, 1], [2], [3], [4]]],
  ['languages', 'tbody', [[0, 3], [1, 2], [3], [0, 1, 2, 3], [4], [4]]],
  ['languages', 'tfoot', [[0, 3, 4], [1, 2], [3], [0, 1, 2, 3, 4]]],
  ['interpreters', 'tbody', [[0, 3], [1, 2], [3], [0, 1, 2, 3], [4], [4]]],
  ['belated-requests', 'tbody', [[4], [0], [0, 3, 5]]],
  [
    'hours',
    'tfoot',
    [
      [0, 4],
      [1, 2],
      [1, 2, 4],
      [0, 1, 2, 4],
    ],
  ],
])('each figure of %s, in its %s, links to the events behind it', async (slug, part, expected) => {
  const ids = await storeEvents(office, [
    { docket: '20cr1', submissionDate: '2023-05-08', endTime: '11:00' },
    { docket: '20cr1', type: OUT },
    { docket: '20cr2', type: OUT },
    { docket: '20cr3', cancelled: true },
    { team: ['ximena'], judge: 'lindqvist', language: slug === 'ao' ? 'Spanish' : 'French' },
    { team: [] },
    { language: 'CART' },
    { deleted: true },
    { date: '2023-06-01' },
  ]);
  const behind = [];
  for (const link of linksIn(await staff.get(`/admin/reports/${slug}?${MAY}`), part)) {
    behind.push([...new Set(eventIdsOn(await staff.get(link)))].map((id) => ids.indexOf(id)).sort());
  }
  expect(behind).toEqual(expected);
});

test('a figure that the search can express opens the search', async () => {
  await storeEvents(office, [{ type: 'document translation' }, {}]);
  const [, link] = linksIn(await staff.get(`/admin/reports/interpreters?${MAY}`), 'tbody');
  expect(link).toMatch(
    new RegExp(`^/admin/search\\?${MAY}&interpreter=${office.ids.yolanda}&.*category=other`),
  );
  expect(eventIdsOn(await staff.get(link))).toHaveLength(1);
});

test('the list behind a figure names it, shows the notice, and exports the same events', async () => {
  await storeEvents(office, [{ submissionDate: '2023-05-05', submissionTime: '10:01' }, {}]);
  const [link] = linksIn(await staff.get(`/admin/reports/belated-requests?${MAY}`), 'tbody');
  const page = await staff.get(link);
  expect(page.text('h1')).toBe('Belated requests by judge: Okafor, Adaeze · Under 1 day');
  expect((await linesAt(staff, linksIn(page, '.export')[0])).slice(1)).toEqual([
    '2023-05-08|10:00|plea|Spanish|Okafor, Adaeze|||2023-05-05 10:01|0.99',
  ]);
});

test('a typed name stays text on the page, in the chart and in both exports', async () => {
  const name = '=1+1 <b>粵語</b> é';
  await office.write((work) => work.insert(Language, { name, nameKey: fold(name) }));
  await storeEvents(office, [{ language: name }, { language: name, type: OUT }, {}]);
  const page = await staff.get(`/admin/reports/languages?${MAY}`);
  expect([page.text('tbody th'), page.text('.report-bars span')]).toEqual([name, name]);
  expect((await staff.get(`/admin/reports/non-staff-languages?${MAY}`)).texts('td')).toContain(name);

  const [csv, xlsx] = linksIn(page, '.export');
  expect(await linesAt(staff, csv)).toContain(`'${name}|1|1|0|0|2`);
  const { body, headers } = await staff.agent.get(xlsx).responseType('blob');
  expect(headers['content-disposition']).toContain('languages-2023-05-01-to-2023-05-31.xlsx');
  expect((await readSheet(body))[1]).toEqual([name, 1, 1, 0, 0, 2]);
});

test('a long period is read in steps of whole days, which lose and repeat nothing', async () => {
  const day = (index) => addDays('2022-01-01', Math.floor(index / 30));
  const ids = await storeEvents(
    office,
    Array.from({ length: 2100 }, (_, index) => ({ language: 'French', date: day(index) })),
  );
  const steps = [];
  for await (const { events } of office.get(EventReader).inSteps({ from: '1900-01-01', to: '2199-12-31' })) {
    steps.push(events.length);
  }
  expect(steps).toEqual([1020, 1020, 60]);

  const url = (name, query = '') => `/admin/reports/${name}?preset=PY${query}`;
  expect(await linesAt(staff, url('ao.csv'))).toContain('French|language skilled|70|0|0');
  expect(await linesAt(staff, url('non-staff-languages.csv'))).toHaveLength(2101);
  const astride = await staff.get(url('non-staff-languages', '&page=26'));
  expect(eventIdsOn(astride)).toEqual(ids.slice(1000, 1040));
  expect(eventIdsOn(await staff.get(astride.$('#show-all').getAttribute('href')))).toEqual(ids);
  expect(astride.text('.pager span')).toBe('2,100 assignments, page 26 of 53');
  expect(eventIdsOn(await staff.get(url('non-staff-languages', '&page=99')))).toEqual(ids.slice(2080));
});
