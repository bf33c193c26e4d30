import { addEvent } from '#test';
import { addRequest, ask, cancel, change, INTERVIEW, listedIn, REQUEST, useCourt } from './court';

const office = useCourt();
let clerk;
beforeEach(async () => (clerk = await office.signIn('clerk')));

test('a clerk’s request has the judge and courtroom filled in, and keeps what was typed as text', async () => {
  const comments = '<b>Mam</b> & "Spanish"';
  const page = await (await ask(clerk, { defendants: ['Roa, Ana', '<i>Li</i>'], comments })).follow();
  expect(page.facts).toMatchObject({
    Date: 'Mon, May 15, 2023',
    Time: '10:00 am',
    Judge: 'Okafor, Adaeze',
    Place: '11A, Main Courthouse',
    Defendants: 'Roa, Ana <i>Li</i>',
    Comments: comments,
    'Requested by': 'Cleo Clark (Law Clerk)',
  });
  expect(page.text('.request-status .tag')).toBe('Pending');
  expect(page.text('.history')).toContain('Submitted by Cleo Clark');
  expect(await office.count('defendants')).toBe(0);
});

test('each hat is offered its own types, judges and places, and is held to them', async () => {
  const officer = await office.signIn('officer');
  const [clerks, officers] = [await clerk.get('/requests/create'), await officer.get('/requests/create')];
  const offered = (page, name) => page.texts(`#${name} option`).filter(Boolean);
  expect(offered(clerks, 'judge')).toEqual(['Okafor, Adaeze']);
  expect(offered(clerks, 'location')).toEqual(['9B, Main Courthouse', '11A, Main Courthouse']);
  expect(offered(officers, 'eventType')).toEqual([
    'probation PSI interview',
    'probation supervision interview',
  ]);
  expect(offered(officers, 'judge')).toEqual(expect.arrayContaining(['Lindqvist, Nils', '(unknown)']));
  expect(offered(officers, 'location')).toEqual(['County Jail', 'Main Courthouse']);

  const eventType = officers.$('#eventType option:last-child').getAttribute('value');
  const refused = await ask(clerk, { eventType, judge: office.ids.lindqvist, location: office.ids.jail });
  expect(Object.keys(refused.errors)).toEqual(['eventType', 'judge', 'location']);
});

test('case numbers are read in any usual spelling', async () => {
  const docketOf = async (docket) => (await (await ask(clerk, { docket })).follow()).facts['Case number'];
  expect([await docketOf('19cr123'), await docketOf('98 mj 7')]).toEqual(['19-cr-00123', '98-mj-00007']);
  expect(Object.keys((await ask(clerk, { docket: '19-CR-0' })).errors)).toEqual(['docket']);
});

test('names on file are suggested to a submitter', async () => {
  await addEvent(await office.signIn('staff'), { defendants: 'García López, Juan' });
  expect((await clerk.get('/requests/defendants?term=garc')).response.body).toEqual(['García López, Juan']);
});

test('repeating copies the case, and not the occasion', async () => {
  const id = await addRequest(clerk, {
    docket: '19cr123',
    defendants: 'Roa, Ana',
    location: '9B',
    comments: 'Once',
  });
  const form = await clerk.get(`/requests/create/repeat/${id}`);
  expect(form.values).toMatchObject({
    date: '',
    time: '',
    eventType: '',
    comments: '',
    docket: '19-cr-00123',
  });
  const page = await (await form.submit({ date: '6/1', time: '2', eventType: 'sentence' })).follow();
  expect(page.facts).toMatchObject({
    Language: 'Spanish',
    Defendants: 'Roa, Ana',
    Place: '9B, Main Courthouse',
  });
});

describe('a duplicate', () => {
  const first = { docket: '19cr123', defendants: ['Peña, Luis', 'Roa, Ana'] };

  test('is caught whatever its place, its comments and the order and accents of its names', async () => {
    await addRequest(clerk, { ...first, defendants: 'Li, Wei' });
    const id = await addRequest(clerk, first);
    const again = {
      docket: '1:19-cr-123',
      defendants: ['Roa, Ana', 'PENA, Luis'],
      location: '9B',
      comments: 'Again',
    };
    const [shared, hidden] = [
      await ask(await office.signIn('deputy'), again),
      await ask(await office.signIn('newcomer'), again),
    ];
    expect([shared.status, hidden.status]).toEqual([422, 422]);
    expect(shared.html).toContain(`/requests/view/${id}`);
    expect(hidden.html).not.toContain('/requests/view/');
  });

  test('is none once the first has been cancelled', async () => {
    await cancel(clerk, await addRequest(clerk, first));
    expect((await ask(clerk, first)).status).toBe(303);
  });

  test('is caught on an edit, though not of the request by itself', async () => {
    await addRequest(clerk, first);
    const id = await addRequest(clerk, { ...first, time: '11' });
    expect((await change(clerk, id, { comments: 'Headset' })).status).toBe(303);
    expect((await change(clerk, id, { time: '10' })).errors.date).toContain('already been requested');
  });

  test('is not made by a double click', async () => {
    const form = await clerk.get('/requests/create');
    const answers = await Promise.all([form.submit(REQUEST), form.submit(REQUEST)]);
    expect([answers.map(({ status }) => status).sort(), await office.count('requests')]).toEqual([
      [303, 422],
      1,
    ]);
  });
});

describe('a trial', () => {
  const trial = { eventType: 'trial', date: '', dates: '6/7, 6/5, 6/6' };
  const dates = async () =>
    (await office.select('SELECT date FROM requests ORDER BY id')).map(({ date }) => date);

  test('becomes a request for each day, earliest first', async () => {
    const page = await (await ask(clerk, trial)).follow();
    expect(await dates()).toEqual(['2023-06-05', '2023-06-06', '2023-06-07']);
    expect(listedIn(page)).toHaveLength(3);
  });

  test('is saved whole or not at all', async () => {
    await addRequest(clerk, { eventType: 'trial', date: '6/6' });
    expect((await ask(clerk, trial)).errors.date).toContain('Tue, Jun 6');
    expect((await ask(clerk, { ...trial, dates: '6/8, 6/10' })).errors.dates).toContain(
      'closed on Sat, Jun 10',
    );
    expect((await ask(clerk, { ...trial, dates: '6/8, 5/11' })).errors.dates).toContain('The earliest');
    expect(await dates()).toEqual(['2023-06-06']);
  });

  test('alone may have several dates', async () => {
    const page = await ask(await office.signIn('officer'), { ...INTERVIEW, dates: '6/5' });
    expect(page.errors.dates).toContain('at a time');
  });
});

test('of two people who change a request at once, the second is shown both changes', async () => {
  const id = await addRequest(clerk);
  const stale = await clerk.get(`/requests/update/${id}`);
  await change(await office.signIn('deputy'), id, { time: '11' });
  const conflict = await stale.submit({ comments: 'Headset' });
  expect([conflict.status, conflict.text('.notice .history')]).toEqual([
    409,
    expect.stringContaining('Pat deputy'),
  ]);
  expect((await (await conflict.submit()).follow()).facts).toMatchObject({
    Time: '11:00 am',
    Comments: 'Headset',
  });
});
