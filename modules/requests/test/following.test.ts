import {
  addRequest,
  addScheduled,
  ask,
  cancel,
  change,
  editEvent,
  INTERVIEW,
  mailTo,
  setClock,
  statusOf,
  useCourt,
} from './court';

const office = useCourt();

describe('when the office', () => {
  test('moves the event, the submitter is told, and the request and its deadline move too', async () => {
    const { submitter, desk, id, eventId } = await addScheduled(office);
    await editEvent(desk, eventId, { date: '5/11', location: '9B', adminComments: 'Hush-hush' });
    const { cleo } = await mailTo(office);
    expect(cleo.subject).toMatch(/^Moved: .*Thu, May 11/);
    expect(cleo.text).toContain('Place: now 9B, Main Courthouse (was 11A, Main Courthouse)');

    const page = await submitter.get(`/requests/view/${id}`);
    expect(page.facts.Date).toBe('Thu, May 11, 2023');
    expect([page.facts.Place, page.$('.request-differences')]).toEqual(['9B, Main Courthouse', null]);
    expect(page.text('.history li')).toContain('Moved by Marco Mills');
    expect(cleo.text + page.html).not.toContain('Hush-hush');
    expect((await submitter.get(`/requests/update/${id}`)).status).toBe(403);
  });

  test('only staffs or annotates it, the submitter is not troubled', async () => {
    const { desk, eventId } = await addScheduled(office);
    await editEvent(desk, eventId, { interpreters: 'Peña', adminComments: 'Hush-hush' });
    expect(await office.takeMail()).toEqual([]);
  });

  test('deletes the event, the request says so, can’t be changed, and can be made again', async () => {
    const { submitter, desk, id, eventId } = await addScheduled(office);
    const open = await submitter.get(`/requests/update/${id}`);
    await desk.post(`/admin/schedule/delete/${eventId}`);
    expect(await statusOf(submitter, id)).toBe('Deleted from the schedule');
    expect((await mailTo(office)).cleo.text).toContain('No interpreter will come');
    expect((await open.submit({ time: '11' })).status).toBe(403);
    expect((await ask(submitter)).status).toBe(303);
  });

  test('cancels and then reinstates the event, the status follows', async () => {
    const { submitter, desk, id, eventId } = await addScheduled(
      office,
      {},
      { cancellationReason: 'force majeure' },
    );
    expect((await submitter.get(`/requests/view/${id}`)).text('.request-status')).toMatch(
      /^Cancelled by the office.*force majeure/,
    );
    await desk.post(`/admin/schedule/reinstate/${eventId}`);
    expect([await statusOf(submitter, id), (await mailTo(office)).cleo.subject]).toEqual([
      'Scheduled',
      expect.stringMatching(/^Back on/),
    ]);
  });

  test('restores an event that its submitter cancelled, the request stands again', async () => {
    const { submitter, desk, id, eventId } = await addScheduled(office);
    await cancel(submitter, id);
    await desk.post(`/admin/schedule/restore/${eventId}`);
    expect(await statusOf(submitter, id)).toBe('Scheduled');
    expect((await change(submitter, id, { time: '11' })).status).toBe(303);
  });

  test('respells a name, the request has the new spelling', async () => {
    const { submitter, desk, id } = await addScheduled(office, { defendants: 'Pena, Luis' });
    const [name] = await office.select('SELECT id FROM defendants');
    await desk.submit(`/admin/defendants/edit/${name.id}`, { name: 'Peña, Luis' });
    expect((await submitter.get(`/requests/view/${id}`)).facts.Defendants).toBe('Peña, Luis');
  });

  test('corrects a past event, nobody is mailed', async () => {
    const { eventId } = await addScheduled(office);
    setClock(office, '2023-05-16 09:00');
    await editEvent(await office.signIn('manager'), eventId, { time: '1015' });
    expect(await office.takeMail()).toEqual([]);
  });
});

test('a request is completed only when its day is over, and one never answered says so', async () => {
  const { submitter, id } = await addScheduled(office);
  const unanswered = await addRequest(submitter, { time: '2' });
  const statusesAt = async (moment) => {
    setClock(office, moment);
    const clerk = await office.signIn('clerk');
    return [await statusOf(clerk, id), await statusOf(clerk, unanswered)];
  };
  expect(await statusesAt('2023-05-15 23:59')).toEqual(['Scheduled', 'Pending']);
  expect(await statusesAt('2023-05-16 00:00')).toEqual(['Completed', 'Never scheduled']);

  await (await office.signIn('clerk')).post(`/requests/cancel/${id}`);
  expect(await office.count('events WHERE cancellation_reason_id IS NULL AND deleted_at IS NULL')).toBe(1);
});

describe('the weekly list', () => {
  beforeEach(async () => {
    const { submitter } = await addScheduled(office);
    await addRequest(submitter, { date: '6/1', eventType: 'sentence' });
    await cancel(submitter, await addRequest(submitter, { eventType: 'arraignment' }));
    await addRequest(await office.signIn('officer'), INTERVIEW);
    await office.takeMail();
  });
  async function thursdaysMail() {
    setClock(office, '2023-05-11 07:00');
    await office.runJobs();
    await office.runJobs();
    return mailTo(office);
  }

  test('goes once to each who has requests standing, with only theirs', async () => {
    const mail = await thursdaysMail();
    expect(Object.keys(mail).sort()).toEqual(['cleo', 'deputy', 'officer']);
    expect(mail.cleo.text.match(/^- .*/gm)).toEqual([
      '- Spanish plea, Mon, May 15, 2023 at 10:00 am (Okafor): scheduled',
      '- Spanish sentence, Thu, Jun 1, 2023 at 10:00 am (Okafor): pending',
    ]);
    expect(mail.officer.text.match(/^- .*/gm)).toEqual([expect.stringContaining('PSI')]);
  });

  test('can be turned off by its reader', async () => {
    await (await office.signIn('clerk')).submit('/requests/weekly-list', { wanted: [] });
    expect(Object.keys(await thursdaysMail()).sort()).toEqual(['deputy', 'officer']);
  });

  test('can be turned off by the office', async () => {
    await (await office.signIn('admin')).submit('/admin/configuration/requests', { weeklyList: [] });
    expect(await thursdaysMail()).toEqual({});
  });
});
