import { Judge } from '#core';
import { addEvent } from '#test';
import { addRequest, addScheduled, cancel, change, INTERVIEW, listedIn, useCourt } from './court';

const office = useCourt();

async function reach(username, id) {
  const visitor = await office.signIn(username);
  const pages = [];
  for (const path of ['view', 'update', 'cancel', 'create/repeat'])
    pages.push(await visitor.get(`/requests/${path}/${id}`));
  const found = [await visitor.get('/requests/list'), await visitor.get('/requests/search?from=5/1/23')];
  return {
    statuses: [...new Set(pages.map(({ status }) => status))],
    listed: found.flatMap(listedIn).includes(id),
  };
}
const [REACHED, BARRED] = [
  { statuses: [200], listed: true },
  { statuses: [403], listed: false },
];

test('chambers share their judge’s in-court requests, once the office has approved them', async () => {
  const id = await addRequest(await office.signIn('clerk'));
  expect(await reach('deputy', id)).toEqual(REACHED);
  for (const username of ['stranger', 'newcomer', 'officer'])
    expect(await reach(username, id)).toEqual(BARRED);
  expect((await change(await office.signIn('deputy'), id, { time: '11' })).status).toBe(303);
});

test('someone who is not yet approved manages their own, which chambers see too', async () => {
  const id = await addRequest(await office.signIn('newcomer'));
  expect([await reach('newcomer', id), await reach('clerk', id)]).toEqual([REACHED, REACHED]);
});

test('an officer’s interview is the officer’s alone, though it names the judge', async () => {
  const id = await addRequest(await office.signIn('officer'), INTERVIEW);
  expect(await reach('officer', id)).toEqual(REACHED);
  for (const username of ['clerk', 'colleague']) {
    expect(await reach(username, id)).toEqual(BARRED);
    const visitor = await office.signIn(username);
    for (const path of ['cancel', 'update'])
      expect((await visitor.post(`/requests/${path}/${id}`)).status).toBe(403);
  }
  expect(await office.select('SELECT state, version FROM requests')).toEqual([
    { state: 'pending', version: 1 },
  ]);
});

test('a cancelled request stays in the list, marked', async () => {
  const clerk = await office.signIn('clerk');
  await cancel(clerk, await addRequest(clerk));
  expect((await clerk.get('/requests/list')).texts('.request-table .tag')).toEqual(['Cancelled']);
});

test('a search goes by case, name, language and dates together', async () => {
  await addEvent(await office.signIn('staff'), { date: '6/20', defendants: 'Peña, Luis' });
  const clerk = await office.signIn('clerk');
  const onFile = await addRequest(clerk, { docket: '1:19cr123', defendants: 'Peña, Luis' });
  const isNew = await addRequest(clerk, { date: '5/17', language: 'Russian', defendants: 'Penkov, Ivan' });
  const search = async (query) => listedIn(await clerk.get(`/requests/search?${query}`));
  const russian = (await clerk.get(`/requests/update/${isNew}`)).values.language;

  expect(await search('defendant=pen')).toEqual([isNew, onFile]);
  expect(await search('defendant=pen,+l')).toEqual([onFile]);
  expect(await search('defendant=%25n')).toEqual([]);
  expect(await search(`defendant=pen&language=${russian}`)).toEqual([isNew]);
  expect(await search('from=5/15/23&to=5/15/23')).toEqual([onFile]);
  expect(await search('docket=2:19cr123')).toEqual([]);
  expect(listedIn(await (await clerk.get('/requests/search/docket/2019-CR-0123')).follow())).toEqual([
    onFile,
  ]);
  expect(Object.keys((await clerk.get('/requests/search?from=someday')).errors)).toEqual(['from']);
});

test('the last good search is remembered until it is cleared', async () => {
  const clerk = await office.signIn('clerk');
  await clerk.get('/requests/search?docket=19cr5&defendant=');
  await clerk.get('/requests/search?from=someday');
  const resumed = await clerk.get('/requests/search');
  expect(resumed.location).toBe('/requests/search?docket=19cr5&page=1');

  await clerk.get((await resumed.follow()).$('.filters a').getAttribute('href'));
  expect((await clerk.get('/requests/search')).status).toBe(200);
});

test('a search of the predecessor’s still works, and its generic judge is the same one here', async () => {
  const officer = await office.signIn('officer');
  await office.write((work) => work.updateWhere(Judge, { genericName: '(unknown)' }, { id: 900 }));
  const named = await addRequest(officer, { ...INTERVIEW, defendants: 'Peña, Luis' });
  const unknown = await addRequest(officer, { ...INTERVIEW, date: '5/17', judge: '(unknown)' });
  const search = async (query) => listedIn(await officer.get(`/requests/search?${query}`));

  expect(await search('defendant-name=pen')).toEqual([named]);
  expect(await search('date-from=05/16/2023&date-to=05/17/2023')).toEqual([unknown]);
  expect(await search('judge=3&pseudo_judge=1')).toEqual([unknown]);
});

test('a submitter reads the interpreter’s name, and never contact details, internal comments or warnings', async () => {
  const { submitter, desk, id } = await addScheduled(
    office,
    {},
    { interpreters: 'Núñez', adminComments: 'Hush-hush' },
  );
  await addEvent(desk, { time: '11', interpreters: 'Núñez', judge: 'Lindqvist' });
  await change(submitter, id, { time: '11' });
  expect((await submitter.get(`/requests/view/${id}`)).text('.request-status')).toContain(
    'Interpreter: Ximena Núñez',
  );
  await cancel(submitter, id);
  expect((await desk.get(`/admin/requests/view/${id}`)).text()).toMatch(/already booked.*ximena@/);
  for (const path of [`view/${id}`, `update/${id}`, 'list', 'search'])
    expect((await submitter.get(`/requests/${path}`)).html).not.toMatch(/Hush-hush|ximena@|already booked/);
});
