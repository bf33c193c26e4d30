import { officeSettings, Person, Settings, SYSTEM } from '#core';
import { addRequest, addScheduled, cancel, INTERVIEW, mailTo, setClock, statusOf, useCourt } from './court';

const office = useCourt();
const RUSSIAN = [{ language: 'Russian' }, { interpreters: 'Volkov' }];
const deleted = () => office.count('events WHERE deleted_at IS NOT NULL');
const SETTINGS = '/admin/configuration/requests';

describe('in good time', () => {
  test('an in-court Spanish event is deleted, and the office is left to tell its staff interpreter', async () => {
    const { submitter, id } = await addScheduled(office, {}, { interpreters: 'Núñez' });
    await cancel(submitter, id);
    const mail = await mailTo(office);
    expect([await deleted(), Object.keys(mail), await statusOf(submitter, id)]).toEqual([
      1,
      ['office'],
      'Cancelled',
    ]);
    expect(mail.office.subject).toMatch(/^Action needed\. Request cancelled: Spanish plea/);
    expect(mail.office.text).toContain('Ximena Núñez has not been told (ximena@court.example)');
  });

  test.each([
    ['boris', ...RUSSIAN, 'clerk'],
    ['yolanda', INTERVIEW, { interpreters: 'Peña' }, 'officer'],
  ])('%s is told of %j, once however often it is cancelled', async (name, fields, event, username) => {
    const { submitter, id } = await addScheduled(office, fields, event, username);
    const form = await submitter.get(`/requests/cancel/${id}`);
    await Promise.all([form.submit(), form.submit()]);
    const mail = await mailTo(office);
    expect([await deleted(), Object.keys(mail).sort()]).toEqual([1, [name, 'office'].sort()]);
    expect(mail[name]).toMatchObject({
      cc: ['office@court.example'],
      subject: expect.stringMatching(/^Cancelled: .*May 15/),
      attachments: [{ content: expect.stringContaining('STATUS:CANCELLED') }],
    });
  });

  test('the office hears though nobody was assigned', async () => {
    const { submitter, id } = await addScheduled(office, RUSSIAN[0]);
    await cancel(submitter, id);
    expect((await mailTo(office)).office.subject).toMatch(/^Request cancelled: Russian plea/);
  });

  test('an interpreter without an address is left to the office, which without one finds it in the queue', async () => {
    const { submitter, desk, id } = await addScheduled(office, ...RUSSIAN);
    await office.write((work) => work.updateWhere(Person, { id: office.ids.boris }, { email: '' }));
    await office.get(Settings).save(SYSTEM, officeSettings, { officeEmail: '' });
    await cancel(submitter, id);
    expect(await office.takeMail()).toEqual([]);
    expect((await desk.get('/admin/requests')).text('#queue .notice')).toContain(
      'Cancelled by Cleo Clark. Boris Volkov has not been told.',
    );
  });

  test('an event stays while another request still needs it', async () => {
    const { submitter, desk, id, eventId } = await addScheduled(office, { docket: '19cr123' });
    const second = await addRequest(await office.signIn('deputy'), {
      docket: '19cr123',
      defendants: 'Li, Wei',
    });
    await desk.post(`/admin/requests/link/${second}`, { event: eventId });
    await office.takeMail();
    await cancel(submitter, id);
    expect([await deleted(), await statusOf(submitter, second)]).toEqual([0, 'Scheduled']);
    expect((await mailTo(office)).office.text).toContain('Another request is linked');
  });
});

test.each([
  [{ reason: 'belatedly adjourned' }, 'belatedly adjourned'],
  [{}, 'other'],
])(
  'a late one with %j marks the event, keeps its interpreter and alerts the office',
  async (fields, reason) => {
    const { id, eventId } = await addScheduled(office, ...RUSSIAN);
    setClock(office, '2023-05-12 16:30');
    const [clerk, desk] = [await office.signIn('clerk'), await office.signIn('manager')];
    await cancel(clerk, id, fields);

    expect([await deleted(), await office.count('assignments'), await statusOf(clerk, id)]).toEqual([
      0,
      1,
      'Cancelled',
    ]);
    expect((await desk.get(`/admin/schedule/view/${eventId}`)).text('.notice-error')).toBe(
      `Cancelled: ${reason}. The office was told on Fri, May 12, 2023 at 4:30 pm.`,
    );
    const mail = await mailTo(office);
    expect([Object.keys(mail).sort(), mail.office.subject]).toEqual([
      ['boris', 'office'],
      expect.stringContaining('cancelled late'),
    ]);
    for (const path of ['/admin', '/admin/requests'])
      expect((await desk.get(path)).text()).toContain('Cancelled late by Cleo Clark');
  },
);

test('the home page lists an interpreter as not told only where no automatic update mailed them', async () => {
  const mailed = await addScheduled(office, ...RUSSIAN);
  const unmailed = await addScheduled(office, { time: '2' }, { interpreters: 'Núñez' });
  for (const [{ submitter, desk, id, eventId }, interpreter] of [
    [mailed, office.ids.boris],
    [unmailed, office.ids.ximena],
  ]) {
    await desk.post(`/admin/schedule/confirm/${eventId}`, { interpreter });
    await cancel(submitter, id);
  }
  expect((await mailed.desk.get('/admin')).texts('#untold li')).toEqual([
    expect.stringContaining('Ximena Núñez'),
  ]);
});

describe('the grid', () => {
  const ticked = (page) => Object.keys(page.values).filter((name) => name.includes('.'));

  test('begins with everything on but six boxes, and a manager can only read it', async () => {
    const page = await (await office.signIn('manager')).get(SETTINGS);
    expect(page.root.querySelectorAll('.automatic-updates input:not([checked])').map(({ id }) => id)).toEqual(
      [
        'cancel-in-staff.notify',
        ...['in-staff', 'in-other', 'out-staff', 'out-other'].map((scope) => `time-${scope}.remove`),
        'place.remove',
      ],
    );
    expect([page.texts('main button'), (await page.submit()).status]).toEqual([[], 403]);
  });

  test('is obeyed once saved, and can be restored', async () => {
    const admin = await office.signIn('admin');
    const first = await admin.get(SETTINGS);
    await first.submit({ 'cancel-in-staff.notify': 'on', 'cancel-in-staff.delete': [], businessDays: '1' });
    expect((await first.submit({ businessDays: '3' })).status).toBe(409);

    const { submitter, id } = await addScheduled(office, {}, { interpreters: 'Peña' });
    await cancel(submitter, id);
    const mail = await mailTo(office);
    expect([await deleted(), mail.yolanda.subject, mail.office.text]).toEqual([
      0,
      expect.stringMatching(/^Cancelled/),
      expect.stringContaining('still on the schedule'),
    ]);

    const restored = await (await (await admin.get(SETTINGS)).press('Restore')).follow();
    expect([ticked(restored), restored.values.businessDays]).toEqual([ticked(first), '1']);
  });
});
