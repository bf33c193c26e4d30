import { Database } from '#core';
import { describeWithMariaDb, TestOffice } from '#test';
import { CourtEvent } from '../../scheduling/src/events/entities';
import { countsIn, moveIn, odditiesIn, signedIn } from './moving-in';
import { newUntidyDatabase } from './untidy-office';

describeWithMariaDb('an untidy office', () => {
  const office = new TestOffice();
  const column = async (sql) => (await office.select(sql)).flatMap(Object.values);
  const event = (id) => office.get(Database).reader.findOneBy(CourtEvent, { id });
  let old, said, admin;

  beforeAll(async () => {
    old = await newUntidyDatabase();
    await office.start();
    said = await moveIn(office, old.url);
    admin = await signedIn(office, 'admin');
  });
  afterEach(() => expect(office.logged.filter(({ level }) => level === 'error')).toEqual([]));
  afterAll(() => Promise.all([office.stop(), old.remove()]));

  test.each([
    'fees 2009: unknown table; rows that stay behind: 2',
    'banned: the table is missing',
    'interpreters: the column publish_public is missing',
    'interpreters: unknown column nickname; values that stay behind: 1',
    'interpreters 13: oath_date "0000-00-00" is not a date',
    'interpreters 18: dob is damaged',
    'people 14: mobile_phone "555-0114"',
    'people 14: email "none"',
    'users 2: its role is not one of ours',
    'users 3: its password is not a bcrypt hash',
    'languages 11: "Kiche" is blank or reads like another, so it is now "Kiche (2)"',
    'defendant_names 901: "Soto Paz, Ana" reads like name 900',
    'anonymous_judges 4: "magistrate"',
    'court_closings 6: left out, since it has no date: {"id":"6","date":"0000-00-00","description_other":"flood"}',
    'locations 14: its parent is no building, so it is now in location 1',
    'locations 15: its parent is no building, so it is now in none',
    'events 1001: docket "M11-<b>189" is not a case number',
    'events 1002: date is set to 1900-01-01',
    'events 1002: submission_date "2024-02-00" is not a date',
    'events 1003: language_id "99" is not in languages',
    'events 1003: its judge is now "(unknown)"',
    'events 1003: time "25:00:00" is not a time of day',
    'x\\x0athe end',
    'events 1006: it has both a named and an anonymous submitter',
    'roles 4: there is no field for its comments: interns too',
    'interpreters_events 5000/13: left out',
    'clerks_judges 4/1: left out, since it repeats the row before it',
    'requests 2: extra_json_data is not a list of names: {"defendants":["Roe',
    'requests 2: event_id "77" is not in events',
    'motw 2: 2024-01-01 has a note already',
    'docket_annotations 2: left out, since an annotation needs a case number',
    'rotation_substitutions 2: left out',
    'verification_tokens abc: left out',
  ])('lists: %s', (oddity) => {
    expect(odditiesIn(said).filter((line) => line.includes(oddity))).toHaveLength(1);
  });

  test('keeps every event and name, and counts what it left out', async () => {
    expect(countsIn(said)).toMatchObject({
      events: [20, 20, 0, 0],
      defendant_names: [370, 370, 0, 0],
      court_closings: [6, 2, 3, 1],
      motw: [2, 1, 1, 0],
    });
    expect(await event(1001)).toMatchObject({ caseText: 'M11-<b>189', caseYear: null });
    expect(await column('SELECT description FROM closings ORDER BY date')).toEqual(['snow', 'Election Day']);
    expect(await column("SELECT content FROM notes WHERE kind = 'week'")).toEqual([
      'Fire drill on Thursday\n\nAlso a \\* <drill>',
    ]);
  });

  test('keeps every oddity in the history, and no secret there or in the report', async () => {
    const kept = await column("SELECT notes FROM history WHERE action = 'imported with an oddity'");
    expect(kept).toHaveLength(odditiesIn(said).length);
    expect((await admin.get('/admin/schedule/view/1004')).text()).toContain('the end');
    expect((await admin.get('/admin/log?subject=import')).text()).toContain('"comment":"Sealed"');
    expect([...said, ...kept].join()).not.toMatch(/000-?12-?3456|98765432|\$2y\$|hashed-token/);
  });

  test('shows the odd records on their pages, as text', async () => {
    const page = await admin.get('/admin/schedule/view/1001');
    expect([page.text().includes('M11-<b>189'), page.html.includes('<b>189')]).toEqual([true, false]);
    expect((await admin.get('/admin/schedule/view/1003')).text()).toContain('(unknown)');
    expect((await admin.get('/admin/requests/view/2')).text()).toContain('Deleted from the schedule');
    const urls =
      'schedule/view/1002 schedule/1900/01/01 requests/all locations judges users interpreters/13 rotations';
    for (const url of urls.split(' '))
      expect([url, (await admin.get(`/admin/${url}`)).status]).toEqual([url, 200]);
  });

  test('reads stamps by the offset of their own day', async () => {
    const { createdAt, updatedAt } = await event(1005);
    expect([createdAt, updatedAt]).toEqual([new Date('2024-03-10T13:00Z'), new Date('2024-07-01T13:00Z')]);
  });

  test('offers the office’s own event types to those who could request them', async () => {
    const hatsFor = (name) =>
      column(`SELECT h.name FROM hats h JOIN event_type_hats l ON l.hat_id = h.id
        JOIN event_types t ON t.id = l.event_type_id WHERE t.name = '${name}' ORDER BY h.id`);
    expect(await hatsFor('presentence follow-up')).toEqual(['USPO', 'Pretrial Services Officer']);
    expect(await hatsFor('Fatico hearing')).toEqual(['Courtroom Deputy', 'Law Clerk']);
    expect(await hatsFor('atty/client interview')).toEqual([]);
  });

  test('seals a number that was stored in the clear, and what is sound of a damaged pair', async () => {
    const reveal = async (id) =>
      (await admin.submit(`/admin/interpreters/${id}/vault/reveal`, { password: 'Courthouse9' })).facts;
    expect(await reveal(13)).toEqual({ 'Taxpayer number': '000-12-3456' });
    expect(await reveal(18)).toEqual({ 'Taxpayer number': '987-65-4320' });
  });

  test('gives no rights to an account whose role it does not know', async () => {
    expect((await office.visitor().signIn('manager', 'Contraseña7x')).status).not.toBe(303);
  });
});
