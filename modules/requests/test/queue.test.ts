import { addEvent } from '#test';
import { addRequest, cancel, listedIn, mailTo, statusOf, useCourt } from './court';

const office = useCourt();
let clerk, desk;
beforeEach(async () => ([clerk, desk] = [await office.signIn('clerk'), await office.signIn('manager')]));

const queue = () => desk.get('/admin/requests');
const openEvent = (page) => desk.get(page.$('#messages a').getAttribute('href'));

test('the queue has the most urgent first, and is counted in the menu and on the home page', async () => {
  const ids = [];
  for (const fields of [{ date: '6/1' }, { time: '2' }, { time: '9' }])
    ids.push(await addRequest(clerk, fields));
  await cancel(clerk, await addRequest(clerk, { date: '5/16' }));
  expect(listedIn(await queue())).toEqual(ids.reverse());
  expect((await desk.get('/admin/schedule')).texts('.masthead nav a')).toContain('Requests 3 pending');
  expect((await desk.get('/admin')).text()).toContain('3 requests waiting');

  await (await queue()).press('Schedule');
  expect((await desk.get('/admin/requests/count')).root.text.trim()).toBe('2 pending');
  expect(listedIn(await desk.get('/admin/requests/scheduled'))).toEqual([ids[0]]);
});

test('staff read the queue, and see no button that they may not use', async () => {
  const id = await addRequest(clerk);
  const page = await (await office.signIn('staff')).get('/admin/requests');
  expect([listedIn(page), page.texts('#queue .btn')]).toEqual([[id], []]);
});

test('one click makes the event, puts new names on file and tells the submitter', async () => {
  const id = await addRequest(clerk, { docket: '19cr123', defendants: 'Pérez, Juan', comments: 'Headset' });
  expect((await desk.get(`/admin/requests/view/${id}`)).facts['Not on file yet']).toBe('Pérez, Juan');
  office.passMinutes(90);
  const event = await openEvent(await (await (await queue()).press('Schedule')).follow());

  expect(event.facts).toMatchObject({
    Place: '11A, Main Courthouse',
    'Case number': '19-cr-00123',
    Defendants: 'Pérez, Juan',
    Comments: 'Headset',
    'Requested by': 'Cleo Clark (Law Clerk)',
    'Requested on': 'Wed, May 10, 2023 at 12:00 pm, online',
  });
  expect(event.text(`#request-${id}`)).toContain('Online request Scheduled From Cleo Clark');
  expect([await office.count('request_defendants'), await office.count('request_new_names')]).toEqual([1, 0]);
  expect(await mailTo(office)).toEqual({
    cleo: expect.objectContaining({
      subject: 'Scheduled: Spanish plea, Mon, May 15, 2023 at 10:00 am (Okafor, 19-cr-00123)',
      links: [`/requests/view/${id}`],
    }),
  });
});

test('two desks that click together make one event, and the slower is led to it', async () => {
  await addRequest(clerk);
  const pages = [await queue(), await (await office.signIn('admin')).get('/admin/requests')];
  const answers = await Promise.all(pages.map(async (page) => (await page.press('Schedule')).follow()));
  expect(await office.count('events')).toBe(1);
  const slower = answers.filter(({ messages }) => messages[0].includes('already been scheduled'));
  expect(slower).toHaveLength(1);
  expect((await openEvent(slower[0])).text('h1')).toBe('Plea, Spanish');
  expect(await office.takeMail()).toHaveLength(1);
});

test('a request cancelled while the queue was open is not scheduled, and the office has heard', async () => {
  const id = await addRequest(clerk);
  const stale = await queue();
  await cancel(clerk, id, { note: 'Adjourned' });
  expect((await (await stale.press('Schedule')).follow()).messages[0]).toContain('already been cancelled');
  expect(await office.count('events')).toBe(0);
  expect(await mailTo(office)).toEqual({
    office: expect.objectContaining({ text: expect.stringContaining('Note: Adjourned') }),
  });
});

test('declining needs a reason, which the submitter reads, and can be undone', async () => {
  const id = await addRequest(clerk);
  expect((await desk.submit(`/admin/requests/decline/${id}`)).status).toBe(422);
  await desk.submit(`/admin/requests/decline/${id}`, { reason: 'A <civil> matter' });
  expect((await clerk.get(`/requests/view/${id}`)).text('.request-status')).toBe('Declined A <civil> matter');
  const { cleo } = await mailTo(office);
  expect([cleo.text, cleo.html]).toEqual([
    expect.stringContaining('A <civil> matter'),
    expect.stringContaining('&lt;civil&gt;'),
  ]);
  expect(listedIn(await queue())).toEqual([]);

  await (await desk.get(`/admin/requests/view/${id}`)).press('Put back');
  expect([listedIn(await queue()), await statusOf(clerk, id)]).toEqual([[id], 'Pending']);
});

describe('an event that the office has already entered', () => {
  let id, eventId;
  beforeEach(async () => {
    eventId = await addEvent(desk, { time: '1030', defendants: 'Roa, Ana', comments: 'By phone' });
    id = await addRequest(clerk, {
      docket: '19cr123',
      defendants: ['Roa, Ana', 'Li, Wei'],
      comments: 'Headset',
    });
  });

  test('is pointed out, and when linked gains what only the request says', async () => {
    const page = await queue();
    expect(page.text('.request-match')).toContain('10:30 am plea');
    const asked = await page.press('Link to it');
    const time = asked.$('[name=time][value^=event]').getAttribute('value');
    const event = await openEvent(await (await asked.submit({ time })).follow());
    expect([event.path, await office.count('events')]).toEqual([`/admin/schedule/view/${eventId}`, 1]);
    expect(event.facts).toMatchObject({
      'Case number': '19-cr-00123',
      Defendants: 'Roa, Ana Li, Wei',
      Comments: 'By phone Headset',
    });
    expect((await mailTo(office)).cleo.subject).toContain('10:30 am');
    expect(await statusOf(clerk, id)).toBe('Scheduled');
  });

  test('stops the one click, until the office insists', async () => {
    const warned = await (await queue()).press('Schedule');
    expect([warned.status, warned.warnings, await statusOf(clerk, id)]).toEqual([
      409,
      [expect.stringContaining('duplicate')],
      'Pending',
    ]);
    await warned.press('Schedule anyway');
    expect(await office.count('events')).toBe(2);
  });

  test('is not linked once it has been deleted', async () => {
    const stale = await queue();
    await desk.post(`/admin/schedule/delete/${eventId}`);
    expect([(await stale.press('Link to it')).status, await statusOf(clerk, id)]).toEqual([409, 'Pending']);
  });
});
