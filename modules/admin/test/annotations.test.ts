import { addEvent, useOffice } from '#test';
import { annotate } from './case-support';

const DAY = '/admin/schedule/2023/05/15';
const office = useOffice();
let staff, event;
beforeEach(async () => {
  staff = await office.signIn('staff');
  event = await addEvent(staff, { docket: '1:19-cr-00123' });
});
const editPathOn = (page) => page.$('.annotation a[href*="/edit/"]').getAttribute('href');

test('an annotation shows wherever its case does, however the number was typed', async () => {
  expect((await staff.get(DAY)).html).not.toContain('annotated');
  await annotate(staff, 'S2 19 Cr. 123 (JSR)', 'Bring the **headset**', 'Urgent');
  for (const path of [
    DAY,
    `/admin/schedule/view/${event}`,
    '/admin/search?from=5/15/23',
    '/admin/cases/1:19cr123',
    '/admin/docket-annotations',
  ]) {
    const page = await staff.get(path);
    expect([path, page.texts('.markdown strong'), page.texts('main .tag-danger')]).toEqual([
      path,
      ['headset'],
      ['Urgent'],
    ]);
  }
  expect((await staff.get('/admin/schedule/week/2023/05/15')).text(`#event-${event}`)).toContain(
    'Case: urgent',
  );
  expect((await staff.get('/admin/docket-annotations/2019-CR-0123')).location).toBe(
    '/admin/cases/19-cr-00123',
  );
});

test('an annotation is edited at an address without its case, too', async () => {
  await annotate(staff, '19cr123', 'Headset', 'Urgent');
  const [{ id }] = await office.select('SELECT id FROM annotations');
  const page = await (
    await staff.submit(`/admin/docket-annotations/edit/${id}`, { comment: 'Two' })
  ).follow();
  expect(page.texts('.markdown')).toEqual(['Two']);
});

test('one with an office stays off another office’s case, and off other numbers', async () => {
  const others = ['19cr123', '7:19cr123', '1:19cv123', '1:20cr123', ''];
  const ids = [event];
  for (const docket of others) ids.push(await addEvent(staff, { docket }));
  await annotate(staff, '1:19cr123', 'Sealed');
  const page = await staff.get(DAY);
  expect(ids.map((id) => page.text(`#event-${id}`).includes('Sealed'))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('the most pressing comes first and then the newest, and only notes are folded', async () => {
  await annotate(staff, '19cr123', 'old');
  await annotate(staff, '19cr123', 'pressing', 'Important');
  expect((await annotate(staff, '19cr123', 'new')).texts('.annotation .markdown')).toEqual([
    'pressing',
    'new',
    'old',
  ]);
  expect((await staff.get(DAY)).texts('details .markdown')).toEqual(['new', 'old']);
  const listed = async (query) => (await staff.get(`/admin/docket-annotations?${query}`)).texts('.markdown');
  expect([await listed('priority=1'), await listed('words=PRESS'), await listed('docket=19cr124')]).toEqual([
    ['new', 'old'],
    ['pressing'],
    [],
  ]);
});

test('typed HTML and script links stay text', async () => {
  const comment = '<img src=x onerror=alert(1)> [go](javascript:alert(1))';
  await annotate(staff, '19cr123', comment, 'Urgent');
  for (const path of [DAY, '/admin/cases/19cr123', '/admin/search?docket=19cr123']) {
    const page = await staff.get(path);
    expect([page.text('.markdown'), page.$('.markdown img'), page.$('.markdown a')]).toEqual([
      comment,
      null,
      null,
    ]);
  }
});

test('a submitter sees none', async () => {
  await annotate(staff, '19cr123', 'For the office alone', 'Urgent');
  const clerk = await office.signIn('clerk');
  const lobby = '/schedule/2023/05/15';
  expect((await clerk.get(lobby)).text()).toContain('plea');
  for (const path of [lobby, DAY, '/admin/cases/19cr123', '/admin/docket-annotations'])
    expect((await clerk.get(path)).html).not.toContain('office alone');
});

test('a case whose only event is deleted can’t be annotated, and the text is kept', async () => {
  await staff.post(`/admin/schedule/delete/${event}`);
  const page = await staff.submit('/admin/docket-annotations/19cr123/add', { comment: 'Too late' });
  expect([page.status, page.errors.docket, page.values.comment]).toEqual([
    422,
    expect.stringContaining('No event has'),
    'Too late',
  ]);
  expect(await office.count('annotations')).toBe(0);
});

test('each wrong field is named', async () => {
  const page = await staff.submit('/admin/docket-annotations/add', {
    docket: '19',
    priority: '4',
    comment: 'x'.repeat(1001),
  });
  expect([page.status, Object.keys(page.errors)]).toEqual([422, ['docket', 'priority', 'comment']]);
});

test('anyone in the office may edit one, and two edits are merged', async () => {
  const path = editPathOn(await annotate(staff, '19cr123', 'First'));
  const opened = await staff.get(path);
  await (await office.signIn('manager')).submit(path, { priority: 'Urgent' });

  const conflict = await opened.submit({ comment: 'Second' });
  expect([conflict.status, conflict.text('.notice')]).toEqual([409, expect.stringContaining('Marco Mills')]);
  const page = await (await conflict.submit()).follow();
  expect(page.text('.annotation')).toMatch(/^Urgent Second .* Changed by Sam Stone/);
  expect((await (await staff.submit(path)).follow()).messages).toEqual(['Nothing was changed.']);
});

test('deleting can be undone, and an edit that it overtook is not lost', async () => {
  const path = editPathOn(await annotate(staff, '19cr123', 'Sealed'));
  const opened = await staff.get(path);
  const deleted = await (await opened.press('Delete')).follow();
  expect((await staff.get(DAY)).html).not.toContain('Sealed');
  await deleted.press('Undo');
  expect((await staff.get(DAY)).html).toContain('Sealed');

  await opened.press('Delete');
  const conflict = await opened.submit({ comment: 'Unsealed' });
  expect([conflict.status, conflict.text()]).toEqual([409, expect.stringContaining('has been deleted')]);
  expect((await (await conflict.submit()).follow()).texts('.markdown')).toEqual(['Unsealed']);
});
