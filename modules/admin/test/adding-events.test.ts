import { Judge, officeSettings, Settings, SYSTEM } from '#core';
import { addEvent, PLEA, useOffice } from '#test';

const office = useOffice();
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

const add = (fields) => staff.submit('/admin/schedule/add', { ...PLEA, ...fields });
const added = async (fields) => (await add(fields)).follow();
const TODAY_AT_TEN = { date: 'today', time: '10', submissionTime: '9' };

test('an event keeps all that was entered', async () => {
  const page = await added({
    time: '230',
    docket: 'S2 19 Cr. 123 (JSR)',
    location: 'County Jail',
    defendants: ['Peña, José', 'Suharto'],
    hat: 'AUSA',
    submitter: 'Roe',
    interpreters: ['Núñez'],
    comments: 'ok',
    adminComments: 'Call first',
    expectedLength: '1.5h',
  });
  expect(page.text('.page-head p')).toBe('Monday, May 15, 2023 at 2:30 pm');
  expect(page.facts).toEqual({
    'Expected length': '1 h 30 min',
    Judge: 'Okafor, Adaeze',
    Place: 'County Jail',
    'Case number': '19-cr-00123',
    Defendants: 'Peña, José Suharto',
    'Requested by': 'Jane Roe (AUSA)',
    'Requested on': 'Wed, May 10, 2023 at 12:00 pm',
    Comments: 'ok',
    'Internal comments': 'Call first',
  });
  expect(page.text('.history')).toMatch(/^Added by Sam Stone on Wed, May 10, 2023 at 12:00 pm.*Ximena Núñez/);
});

test('the court’s default office is filled into a case number that has none', async () => {
  await office.get(Settings).save(SYSTEM, officeSettings, { defaultCaseOffice: 7 });
  expect((await added({ docket: '98mj00077' })).facts['Case number']).toBe('7:98-mj-00077');
  expect((await added({ docket: '1:98mj78' })).facts['Case number']).toBe('1:98-mj-00078');
});

test('a building alone is a place, and without one an event in court is in the judge’s usual room', async () => {
  expect((await added({ location: 'Main Courthouse' })).facts.Place).toBe('Main Courthouse');
  expect((await added({ time: '2' })).facts.Place).toBe('11A, Main Courthouse (the judge’s usual courtroom)');
});

test('a defendant’s name is stored once, and found whatever its accents and hyphens', async () => {
  await addEvent(staff, { defendants: ['García López, Juan', 'García López, Juan'] });
  await addEvent(staff, { defendants: ['García López, Juan', 'Garza, Ana'] });
  const suggest = async (term) =>
    (await staff.get(`/defendants/autocomplete?term=${encodeURIComponent(term)}`)).response.body;
  expect(await suggest('garcia-lo, j')).toEqual(['García López, Juan']);
  expect([await suggest('GAR'), await suggest('%%'), await suggest('g')]).toEqual([
    ['García López, Juan', 'Garza, Ana'],
    [],
    [],
  ]);
});

test('several dates make one event each, with unconfirmed assignments', async () => {
  const page = await added({ dates: '5/16, 5/22', interpreters: ['Núñez', 'Peña'] });
  expect(page.messages).toEqual(['Added 3 events: Mon, May 15; Tue, May 16; Mon, May 22.']);
  expect(await office.count("assignments WHERE status = 'assigned'")).toBe(6);
});

test('a range of dates skips holidays, and a warning on one date holds back all', async () => {
  expect((await added({ date: '5/25', dates: '5/26 to 5/30' })).messages).toEqual([
    'Added 3 events: Thu, May 25; Fri, May 26; Tue, May 30.',
  ]);
  expect((await add({ dates: '5/20' })).warnings).toEqual([
    'The court is closed on Sat, May 20, 2023: Saturday.',
  ]);
  expect(await office.count('events')).toBe(3);
});

test('Repeat keeps the case number, language, judge and defendants, and nothing else', async () => {
  const id = await addEvent(staff, {
    language: 'Russian',
    docket: '19cr5',
    defendants: 'Orlov, Ivan',
    interpreters: 'Volkov',
    comments: 'Headset',
  });
  const page = await staff.get(`/admin/schedule/add/repeat/${id}`);
  const filled = Object.entries(page.values).filter(([, value]) => value !== '');
  expect(filled.map(([name]) => name)).toEqual([
    '_csrf',
    'language',
    'judge',
    'docket',
    'defendants',
    'submissionDate',
    'submissionTime',
  ]);
  expect(
    (await (await page.submit({ date: '6/1', eventType: 'sentence', hat: 'AUSA' })).follow()).facts,
  ).toMatchObject({ Defendants: 'Orlov, Ivan' });
});

describe('who asked', () => {
  test.each([
    [{ hat: 'Law Clerk' }, ['submitter']],
    [{ hat: 'AUSA' }, []],
    [{ hat: 'Magistrates' }, []],
    [{ hat: 'Magistrates', submitter: 'Roe' }, ['submitter']],
    [{ hat: 'Law Clerk', submitter: 'Roe' }, ['submitter']],
    [{ hat: '', submitter: 'Roe' }, []],
    [{ hat: '' }, ['hat']],
  ])('%j has errors at %j', async (fields, errors) => {
    expect(Object.keys((await add(fields)).errors)).toEqual(errors);
  });
});

describe('times that are odd', () => {
  test.each([
    [{ ...TODAY_AT_TEN, submissionTime: '11:00' }, 303, undefined],
    [{ ...TODAY_AT_TEN, submissionTime: '11:01' }, 409, /more than an hour before it was requested/],
    [{ date: '5/9', time: '', submissionTime: '9' }, 303, undefined],
    [{ submissionTime: '12:30' }, 409, /is in the future/],
    [{ ...TODAY_AT_TEN, endTime: '10' }, 422, /later than the start/],
    [{ ...TODAY_AT_TEN, endTime: '1' }, 409, /still to come/],
    [{ ...TODAY_AT_TEN, endTime: '1115' }, 303, undefined],
    [{ time: '', endTime: '11' }, 422, /Enter a start time/],
  ])('%j is answered with %i', async (fields, status, message) => {
    const page = await add(fields);
    expect([page.status, page.text('.notice')]).toEqual([status, message && expect.stringMatching(message)]);
  });
});

describe('bad input', () => {
  test.each([
    ['date', '2/30/23'],
    ['date', ''],
    ['date', ['5/15', '5/16']],
    ['time', '25:00'],
    ['language', 999999],
    ['judge', '1 OR 1=1'],
    ['location', -1],
    ['docket', '19cr0'],
    ['interpreters', 999999],
    ['defendants', `${'x'.repeat(101)}, Ana`],
    ['comments', 'x'.repeat(2001)],
    ['adminComments', 'nul\u0000'],
    ['teamSize', '1e3'],
    ['dates', '5/16, 5/32'],
    ['submissionDate', 'last week or so'],
  ])('in %s gets an error there, and loses nothing', async (name, value) => {
    const page = await add({
      time: '230p',
      [name]: value,
      ...(name === 'comments' ? {} : { comments: 'Keep me' }),
    });
    expect([page.status, Object.keys(page.errors)]).toEqual([422, [name]]);
    expect(page.values.comments).toBe(name === 'comments' ? value : 'Keep me');
    expect(page.text(`#${name}-error`)).toBe(page.errors[name]);
    expect(await office.count('events')).toBe(0);
  });

  test('the longest text in the widest characters fits', async () => {
    const comments = '𐌰'.repeat(2000);
    expect(
      (await added({ comments, defendants: `${'ﷺ'.repeat(100)}, ${'𐌰'.repeat(100)}` })).facts.Comments,
    ).toBe(comments);
  });

  test('an inactive judge is refused for a new event, and stays on an old one', async () => {
    const id = await addEvent(staff);
    await office.write((work) => work.updateWhere(Judge, { id: office.ids.okafor }, { active: false }));
    expect((await add({ judge: office.ids.okafor })).errors).toHaveProperty('judge');
    expect((await staff.submit(`/admin/schedule/edit/${id}`, { time: '11' })).status).toBe(303);
  });
});

test('typed markup stays text on every page that shows it', async () => {
  const markup = '"></textarea><b id=typed>x</b>';
  const id = await addEvent(staff, { comments: markup, adminComments: markup, defendants: markup });
  const stale = await staff.get(`/admin/schedule/edit/${id}`);
  await staff.submit(`/admin/schedule/edit/${id}`, {
    comments: `${markup} and a good deal more, to be compared by word`,
  });
  const pages = [await stale.submit({ time: markup }), await add({ date: markup, dates: markup })];
  for (const path of [
    '2023/05/15',
    `view/${id}`,
    `edit/${id}`,
    `add/repeat/${id}`,
    `assign/${id}?back=${encodeURIComponent(markup)}`,
  ]) {
    pages.push(await staff.get(`/admin/schedule/${path}`));
  }
  await staff.post(`/admin/schedule/delete/${id}`);
  pages.push(await staff.get('/admin/schedule/deleted'));
  for (const { path, html } of pages)
    expect([path, html.includes('&lt;b id=typed'), html.includes('<b id=typed')]).toEqual([
      path,
      true,
      false,
    ]);
});
