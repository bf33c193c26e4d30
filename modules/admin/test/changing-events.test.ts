import { Database } from '#core';
import { addEvent, useOffice } from '#test';
import { CourtEvent } from '../../scheduling/src/events/entities';

const office = useOffice();
let staff, manager, id, EDIT;
beforeEach(async () => {
  [staff, manager] = [await office.signIn('staff'), await office.signIn('manager')];
  id = await addEvent(staff, {
    docket: '19cr5',
    defendants: ['Peña, José', 'Roa, Ana'],
    interpreters: 'Núñez',
    comments: 'One\r\nTwo',
  });
  EDIT = `/admin/schedule/edit/${id}`;
});

const detail = () => staff.get(`/admin/schedule/view/${id}`);
const day = () => staff.get('/admin/schedule/2023/05/15');

test('the history says who changed what, from what, and when', async () => {
  office.passMinutes(30);
  await manager.submit(EDIT, { judge: 'duty magistrate', defendants: ['Peña, José', 'Luna, Eva'] });
  const page = await detail();
  expect(page.text('.history li p')).toBe('Edited by Marco Mills on Wed, May 10, 2023 at 12:30 pm');
  expect(page.texts('.history li:first-child dd')).toEqual([
    'was Okafor, Adaezenow duty magistrate',
    'was 11A, Main Courthouse',
    'Peña, Joséwas Roa, Ananow Luna, Eva',
  ]);
});

test('an unchanged save writes nothing, whatever the spelling and order', async () => {
  const { revision } = office.get(Database);
  const page = await (
    await manager.submit(EDIT, {
      time: '10am',
      docket: '2019-CR-0005',
      defendants: ['Roa, Ana', 'Peña,José'],
    })
  ).follow();
  expect(page.messages).toEqual(['Nothing was changed.']);
  expect([office.get(Database).revision, page.texts('.history > li').length]).toEqual([revision, 1]);
});

test('who asked online, and when, cannot be edited', async () => {
  await office.write((work) => work.updateWhere(CourtEvent, { id }, { submittedOnline: true }));
  const page = await (await staff.submit(EDIT, { time: '11', hat: 'AUSA', submissionDate: '5/1' })).follow();
  expect(page.facts).toMatchObject({
    'Requested by': 'Magistrates',
    'Requested on': 'Wed, May 10, 2023 at 12:00 pm, online',
  });
});

describe('two people edit one event', () => {
  test('the second sees what the first changed, keeps what they typed, and undoes nothing by saving again', async () => {
    const form = await staff.get(EDIT);
    await manager.submit(EDIT, { time: '11', adminComments: 'Theirs' });
    const conflict = await form.submit({ comments: 'Mine', adminComments: 'Mine too', override: 'yes' });
    expect(conflict.status).toBe(409);
    expect(conflict.text('.notice')).toMatch(
      /Edited by Marco Mills.*was 10:00 amnow 11:00 am.*You both changed these.*Internal comments$/,
    );
    expect(conflict.values).toMatchObject({ time: '11:00 am', comments: 'Mine', adminComments: 'Mine too' });

    const page = await (await conflict.submit()).follow();
    expect([page.text('.page-head p'), page.facts.Comments]).toEqual([
      'Monday, May 15, 2023 at 11:00 am',
      'Mine',
    ]);
  });

  test('an assignment from the schedule counts as a change, and survives', async () => {
    const form = await staff.get(EDIT);
    await manager.post(`/admin/schedule/assign/${id}`, { interpreter: office.ids.yolanda });
    const conflict = await form.submit({ interpreters: [] });
    expect([conflict.status, conflict.values.interpreters]).toEqual([409, String(office.ids.yolanda)]);
  });

  test('of ten parallel saves of one version, exactly one wins', async () => {
    const form = await staff.get(EDIT);
    const answers = await Promise.all(
      Array.from({ length: 10 }, (_, n) => form.submit({ comments: `Save ${n}` })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([303, ...Array(9).fill(409)]);
    expect((await detail()).facts.Comments).toBe(`Save ${answers.findIndex(({ status }) => status === 303)}`);
  });
});

describe('cancelling', () => {
  test('needs a reason, records when the office was told, and can be undone', async () => {
    const path = `/admin/schedule/cancel/${id}`;
    expect((await staff.submit(path)).errors).toEqual({ cancellationReason: 'Choose a reason' });

    const page = await (
      await staff.submit(path, { cancellationReason: 'defendant not produced', cancellationTime: '915' })
    ).follow();
    expect(page.text('.notice')).toBe(
      'Cancelled: defendant not produced. The office was told on Wed, May 10, 2023 at 9:15 am.',
    );
    expect((await day()).text('.is-cancelled .notes')).toContain('Cancelled defendant not produced');

    await page.press('Undo');
    expect((await day()).$('.is-cancelled')).toBeNull();
  });

  test('frees the interpreter, so reinstating warns of a conflict made since', async () => {
    await staff.submit(`/admin/schedule/cancel/${id}`, { cancellationReason: 'other' });
    await addEvent(staff, { judge: 'Lindqvist', interpreters: 'Núñez' });
    expect((await (await detail()).press('Reinstate')).warnings).toEqual([
      expect.stringContaining('already booked'),
    ]);
  });
});

describe('deleting', () => {
  test('takes the event off the schedule, and Undo puts it back whole', async () => {
    const page = await (await (await detail()).press('Delete')).follow();
    expect(page.text('.tally')).toMatch(/^0 events/);
    expect((await (await page.press('Undo')).follow()).text('tbody')).toMatch(/Peña, José.*Ximena Núñez/);
    expect((await detail()).texts('.history strong')).toEqual(['Restored', 'Deleted', 'Added']);
  });

  test('lists it, to be found by date, case number or defendant', async () => {
    await manager.post(`/admin/schedule/delete/${id}`);
    const found = async (query) => (await staff.get(`/admin/schedule/deleted?${query}`)).texts('tbody tr');
    for (const query of ['', 'date=5/15', 'caseNumber=19-CR-5', 'defendant=pena'])
      expect(await found(query)).toEqual([expect.stringContaining('by Marco Mills')]);
    for (const query of ['date=5/16', 'caseNumber=19cr6', 'defendant=luna'])
      expect(await found(query)).toEqual([]);
  });

  test('does not list it under the same number in another divisional office', async () => {
    await manager.post(
      `/admin/schedule/delete/${await addEvent(staff, { time: '3', docket: '1:20-cr-123' })}`,
    );
    const found = async (number) =>
      (await staff.get(`/admin/schedule/deleted?caseNumber=${number}`)).texts('tbody tr').length;
    expect([await found('1:20cr123'), await found('20cr123'), await found('2:20cr123')]).toEqual([1, 1, 0]);
  });

  test('bars editing and staffing, and an open form keeps what was typed', async () => {
    const form = await staff.get(EDIT);
    await manager.post(`/admin/schedule/delete/${id}`);
    const { revision } = office.get(Database);
    const late = await form.submit({ comments: 'Mine' });
    expect([
      late.status,
      late.values.comments,
      (await late.submit()).status,
      (await staff.get(EDIT)).status,
    ]).toEqual([409, 'Mine', 409, 409]);
    for (const action of ['assign', 'unassign', 'confirm', 'cancel', 'reinstate']) {
      expect(
        (await staff.post(`/admin/schedule/${action}/${id}`, { interpreter: office.ids.ximena })).status,
      ).toBe(409);
    }
    expect(office.get(Database).revision).toBe(revision);
  });

  test('and restoring warns if the event has been entered again', async () => {
    await staff.post(`/admin/schedule/delete/${id}`);
    await addEvent(staff, { docket: '19cr5' });
    const page = await staff.post(`/admin/schedule/restore/${id}`);
    expect(page.warnings).toEqual([expect.stringContaining('may be a duplicate')]);
    expect((await page.press('Restore anyway')).status).toBe(303);
  });
});
