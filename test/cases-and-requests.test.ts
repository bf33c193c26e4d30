import { annotate, namesOnFile, pathOfName } from '../modules/admin/test/case-support';
import { addRequest, addScheduled, useCourt } from '../modules/requests/test/court';

const office = useCourt();

test('a rename in one case reaches its requests, and leaves the others', async () => {
  const { submitter, desk, id, eventPage } = await addScheduled(office, {
    docket: '19cr1',
    defendants: 'Lopez, Juan',
  });
  const other = await addRequest(submitter, { date: '5/16/23', docket: '19cr2', defendants: 'Lopez, Juan' });
  const opened = await submitter.get(`/requests/update/${id}`);
  const path = await pathOfName(office, 'Lopez, Juan');
  const done = await (await desk.submit(`${path}?docket=19cr1`, { name: 'Lopes, Juan' })).follow();
  expect(done.messages.at(-1)).toBe('Lopez, Juan is now Lopes, Juan, on 1 event, 1 request.');

  const pages = [
    await eventPage(),
    await submitter.get(`/requests/view/${id}`),
    await submitter.get(`/requests/view/${other}`),
  ];
  expect(pages.map(({ facts }) => facts.Defendants)).toEqual(['Lopes, Juan', 'Lopes, Juan', 'Lopez, Juan']);
  expect(pages[1].text('.history')).toContain('Defendant renamed');
  expect((await opened.submit({ comments: 'Headset' })).status).toBe(409);

  await desk.submit(path, { name: 'Lopes, Juan' });
  expect(await namesOnFile(office)).toEqual(['Lopes, Juan']);
});

test('a submitter sees no annotation on the case of their own request', async () => {
  const { submitter, desk, id } = await addScheduled(office, { docket: '19cr1' });
  await annotate(desk, '19cr1', 'For the office alone', 'Urgent');
  for (const path of [`/requests/view/${id}`, '/requests/list']) {
    const text = (await submitter.get(path)).text();
    expect([text.includes('19-cr-00001'), text.includes('office alone')]).toEqual([true, false]);
  }
});
