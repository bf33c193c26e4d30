import { parse } from 'csv-parse/sync';
import { Interpreter, Outbox, OutgoingMail, Person, User } from '#core';
import { addEvent, useOffice } from '#test';

const office = useOffice();
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

const LINK = {
  link: { label: 'Choose a password', url: 'https://office.example/reset/s3cret', secret: true },
};
const addMail = (body, outcome = {}) =>
  office.write(async (work) => {
    const id = await office
      .get(Outbox)
      .add(work, { to: { address: 'Ana@court.example' }, subject: 'Hearing <b>', body });
    await work.updateWhere(OutgoingMail, { id }, { attempts: 0, ...outcome });
    return id;
  });
const refused = () => ({ status: 'refused', lastError: '550 Not here', finishedAt: office.now });

describe('the home page', () => {
  test('lists the coming days that lack interpreters or have a conflict', async () => {
    await addEvent(staff, { date: '5/9' });
    await addEvent(staff, { date: '5/11', cancellationReason: 'other' });
    await addEvent(staff, { date: '5/12', language: 'Russian' });
    for (const judge of ['Okafor', 'Lindqvist']) await addEvent(staff, { judge, interpreters: 'Núñez' });
    expect((await staff.get('/admin')).texts('.columns > .panel li')).toEqual([
      'Fri, May 12 1 needs an interpreter 10:00 am Russian plea, Okafor',
      'Mon, May 15 2 with a conflict',
    ]);
  });

  test('lists active interpreters’ clearances and contracts that have run out or soon will', async () => {
    await office.write(async (work) => {
      await work.updateWhere(
        Interpreter,
        { id: office.ids.ximena },
        { clearanceDate: '2021-05-01', contractEndDate: '2023-12-31' },
      );
      await work.updateWhere(
        Interpreter,
        { id: office.ids.yolanda },
        { clearanceDate: '2022-05-01', contractEndDate: '2023-06-30' },
      );
      await work.updateWhere(Interpreter, { id: office.ids.boris }, { contractEndDate: '2023-05-11' });
      await work.updateWhere(Person, { id: office.ids.boris }, { active: false });
    });
    expect((await staff.get('/admin')).texts('#lapses li')).toEqual([
      'Ximena Núñez Security clearance ended 04/30/2023',
      'Yolanda Peña Contract ends 06/30/2023',
    ]);
  });

  test('tells of mail that failed or is delayed, and that no server is set up', async () => {
    await addMail(['a'], refused());
    await addMail(['b'], { attempts: 1 });
    expect((await staff.get('/admin')).text('#mail')).toMatch(
      /mail reaches nobody.*1 mail could not be delivered.*1 mail is delayed/,
    );
  });
});

test('the help page names the managers and administrators who can sign in', async () => {
  const helpers = async () => (await staff.get('/admin/support')).texts('main li');
  expect(await helpers()).toEqual(['Marco Mills marco@court.example', 'Alma Adler alma@court.example']);
  await office.write((work) => work.updateWhere(User, { id: office.ids.manager }, { disabledAt: work.now }));
  expect(await helpers()).toEqual(['Alma Adler alma@court.example']);
});

describe('the mail log', () => {
  test('finds a mail, says why it failed, and tries it again', async () => {
    await addMail(['Other']);
    const id = await addMail(['Hello <i>'], refused());
    expect((await staff.get('/admin/mail?status=undelivered&text=ANA@')).texts('tbody a')).toEqual([
      'Hearing <b>',
    ]);
    const page = await staff.get(`/admin/mail/${id}`);
    expect([page.facts['The server said'], page.text('#mail-body')]).toEqual(['550 Not here', 'Hello <i>']);
    await page.press('Try again now');
    expect(await office.takeMail()).toHaveLength(2);
  });

  test('never shows a private link', async () => {
    const page = await (await office.signIn('admin')).get(`/admin/mail/${await addMail([LINK])}`);
    expect([page.html.includes('s3cret'), page.text('#mail-body')]).toEqual([
      false,
      'Choose a password: (a private link, not shown)',
    ]);
  });
});

describe('the history and security log', () => {
  let manager;
  beforeEach(async () => {
    await addEvent(staff, { comments: '=Headset' });
    office.passMinutes(11 * 60 + 30);
    await office.visitor().signIn('clerk', 'wrong');
    office.passMinutes(60);
    manager = await office.signIn('manager');
  });
  const found = async (query) => (await manager.get(`/admin/log?${query}`)).texts('tbody td:nth-child(3)');

  test('filters by log, kind, person, words and the court’s days', async () => {
    expect(await found('channel=security&text=FAILED')).toEqual(['Cleo Clark: sign-in failed']);
    expect(await found(`subject=event&user=${office.ids.staff}&text=headset`)).toEqual([
      expect.stringMatching(/^Event \d+: added$/),
    ]);
    expect(await found('from=5/11')).toEqual(['Marco Mills: signed in']);
    expect((await found('to=5/10'))[0]).toBe('Cleo Clark: sign-in failed');
    expect((await manager.get('/admin/log?from=5/11&to=5/1')).errors).toHaveProperty('to');
  });

  test('exports every entry that matches', async () => {
    await office.write(async (work) => {
      for (let n = 0; n < 1001; n++)
        await work.record({ subject: 'probe', subjectId: n + 1, action: 'made' });
    });
    const rows = parse((await manager.get('/admin/log.csv?subject=probe')).html, {
      bom: true,
      columns: true,
    });
    expect(new Set(rows.map((row) => row['Record number'])).size).toBe(1001);
    expect(rows[0]).toMatchObject({ Date: '2023-05-11', Time: '00:30', Who: 'the system', Action: 'made' });
  });
});
