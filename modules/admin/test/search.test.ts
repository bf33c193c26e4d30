import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { Catalog, Judge, named } from '#core';
import { addEvent, seedSampleCourt, useOffice } from '#test';
import { CourtEvent } from '../../scheduling/src/events/entities';
import { idsOn } from './case-support';

const EVENTS = {
  plea: {
    date: '5/15/23',
    docket: '1:19-cr-123',
    defendants: ['García López, Juan', 'Roa, Ana'],
    interpreters: ['Núñez', 'Peña'],
  },
  sentence: {
    date: '5/16/23',
    eventType: 'sentence',
    docket: '19cr123',
    defendants: 'Garcia, Maria',
    interpreters: 'Peña',
  },
  elsewhere: {
    date: '5/17/23',
    docket: '7:19-cr-123',
    judge: 'Lindqvist',
    language: 'Russian',
    interpreters: 'Volkov',
  },
  interview: {
    date: '5/18/23',
    eventType: 'probation PSI interview',
    docket: '20mj5',
    defendants: '王, 伟',
    comments: '=1+1',
    adminComments: 'Ours alone',
  },
  cancelled: { date: '5/19/23', defendants: '<b>Bold</b>, 100%' },
  deleted: { date: '5/15/23', language: 'French', docket: '19cr123', defendants: 'Garcia, Maria' },
};

const office = useOffice({
  async seed(office) {
    const ids = await seedSampleCourt(office);
    const staff = await office.signIn('staff');
    for (const [name, fields] of Object.entries(EVENTS)) ids[name] = await addEvent(staff, fields);
    await staff.submit(`/admin/schedule/cancel/${ids.cancelled}`, { cancellationReason: 'other' });
    await staff.post(`/admin/schedule/delete/${ids.deleted}`);
    const { languages, eventTypes } = await office.get(Catalog).lists();
    for (const name of ['Spanish', 'Russian', 'French']) ids[name] = named(languages.all, name).id;
    return { ...ids, sentencing: named(eventTypes.all, 'sentence').id };
  },
});
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

/** `{name}` stands for that record's id. */
const search = (query, path = '/admin/search') =>
  staff.get(encodeURI(`${path}?${query.replace(/{(\w+)}/g, (_, name) => office.ids[name])}`));
const found = (page) => idsOn(page).map((id) => Object.keys(EVENTS).find((name) => office.ids[name] === id));

test('each criterion, and each pair, finds exactly its events', async () => {
  const expected = {
    'docket=S2 19 Cr. 123 (JSR)': 'elsewhere sentence plea',
    'docket=1:19cr123': 'sentence plea',
    'docket=19cv123': '',
    'defendant=garcia-lo, j': 'plea',
    'defendant=GARCÍA': 'sentence plea',
    'defendant=garcia, ana': '',
    'defendant=王': 'interview',
    'defendant=g%': '',
    'language={Russian}': 'elsewhere',
    'language={French}': '',
    'judge={lindqvist}': 'elsewhere',
    'eventType={sentencing}': 'sentence',
    'interpreter={yolanda}': 'sentence plea',
    'from=5/16/23&to=May 18': 'interview elsewhere sentence',
    'from=5/17&to=7/1': 'cancelled interview elsewhere',
    'to=2023-05-16&order=asc': 'plea sentence',
    'category=out': 'interview',
    'cancelled=yes': 'cancelled',
    'cancelled=no&staffed=no': 'interview',
    'staffed=yes': 'elsewhere sentence plea',
    'class=certified': 'sentence plea',
    'class=professionally qualified&from=1/1/23': 'elsewhere',
    'class=staff&interpreter={yolanda}': '',
    'docket=19cr123&interpreter={ximena}': 'plea',
    'defendant=garcia&interpreter={ximena}&language={Spanish}': 'plea',
    'event_type={sentencing}&defendant-name=gar&interpreter_id={yolanda}': 'sentence',
    'date-from=05/17/2023&date-to=05/17/2023&judge={lindqvist}&pseudo_judge=': 'elsewhere',
  };
  const actual = {};
  for (const query of Object.keys(expected)) {
    const page = await search(query);
    actual[query] = page.status === 200 ? found(page).join(' ') : page.errors;
  }
  expect(actual).toEqual(expected);
});

test('a hit shows all its defendants and interpreters, and a cancelled one says so', async () => {
  const page = await search('defendant=roa&interpreter={ximena}');
  expect(page.texts('.defendants div')).toEqual(['García López, Juan', 'Roa, Ana']);
  expect(page.texts('.team div')).toEqual(['Ximena Núñez', 'Yolanda Peña']);
  const cancelled = await search('cancelled=yes');
  expect([cancelled.text('.what .tag'), cancelled.text('.defendants')]).toEqual([
    'Cancelled',
    '<b>Bold</b>, 100%',
  ]);
});

test('what can’t be searched for is explained, and kept in the form', async () => {
  for (const [query, name, words] of [
    ['order=asc&docket=', 'docket', 'at least one box'],
    ['docket=nineteen', 'docket', 'year, type and serial number'],
    ['from=5/18/23&to=5/1/23', 'to', 'not before the first'],
    ['from=2/30/23', 'from', 'no such date'],
    ['language=999999', 'language', 'Choose from the list'],
    ['language=1&language=2', 'language', 'one value'],
    ['category=constructor', 'category', 'in, out, other'],
    ['judge=4&pseudo_judge=1', 'judge', 'Choose the judge again'],
  ]) {
    for (const path of ['/admin/search', '/admin/search/events.csv']) {
      const page = await search(query, path);
      expect([query, page.status, page.errors]).toEqual([
        query,
        422,
        { [name]: expect.stringContaining(words) },
      ]);
    }
  }
  expect((await search('docket=nineteen')).$('#docket').getAttribute('value')).toBe('nineteen');
});

test('an inactive judge can still be searched for', async () => {
  await office.write((work) => work.updateWhere(Judge, { id: office.ids.lindqvist }, { active: false }));
  const page = await search('judge={lindqvist}');
  expect([found(page), page.text('#judge optgroup[label=Inactive] [selected]')]).toEqual([
    ['elsewhere'],
    'Lindqvist, Nils',
  ]);
});

test('an imported number that doesn’t parse is found as it was written', async () => {
  await office.write((work) =>
    work.updateWhere(CourtEvent, { id: office.ids.cancelled }, { caseText: 'M-19 sealed' }),
  );
  const link = (await staff.get(`/admin/schedule/view/${office.ids.cancelled}`)).$('#its-case a');
  expect(found(await staff.get(link.getAttribute('href')))).toEqual(['cancelled']);
  expect(found(await (await search('q=M-19 sealed', '/admin/search/quick')).follow())).toEqual(['cancelled']);
});

test('the address of a docket’s events still works', async () => {
  expect(found(await (await staff.get('/admin/search/docket/2020-MAG-0005')).follow())).toEqual([
    'interview',
  ]);
});

test('the last search is remembered for its user until it is cleared', async () => {
  await search('defendant=王');
  expect(found(await (await staff.get('/admin/search')).follow())).toEqual(['interview']);
  expect(
    (await (await staff.get('/admin/search/clear')).follow()).$('#defendant').getAttribute('value'),
  ).toBe('');

  const [cookie] = (await search('defendant=roa')).headers['set-cookie'];
  const manager = await office.signIn('manager');
  manager.agent.jar.setCookie(cookie, '127.0.0.1', '/');
  expect((await manager.get('/admin/search')).status).toBe(200);
});

test('the export holds the hits, with typed text as text and nothing internal', async () => {
  const [csv, xlsx] = (await search('category=out')).root
    .querySelectorAll('.export a')
    .map((link) => link.getAttribute('href'));
  const { html } = await staff.get(csv);
  expect(parse(html, { bom: true, columns: true })).toEqual([
    expect.objectContaining({
      date: '2023-05-18',
      docket: '20-mj-00005',
      defendants: '王, 伟',
      comments: "'=1+1",
    }),
  ]);
  expect(html).not.toContain('Ours alone');
  const [, ...rows] = await readSheet((await staff.agent.get(xlsx).responseType('blob')).body);
  expect(rows).toEqual([expect.arrayContaining([office.ids.interview, '王, 伟', '=1+1'])]);
});
