import { parse } from 'csv-parse/sync';
import { Accounts, Database, formatDate, stateOf } from '#core';
import { describeWithMariaDb, TestOffice } from '#test';
import { CourtEvent } from '../../scheduling/src/events/entities';
import { countsIn, moveIn, odditiesIn, signedIn } from './moving-in';
import { expected, newOldDatabase, sampleOffice } from './old-database';

describeWithMariaDb('the sample office', () => {
  const sample = sampleOffice();
  const office = new TestOffice();
  const column = async (sql) => (await office.select(sql)).flatMap(Object.values);
  const checksums = () => old.query(`CHECKSUM TABLE ${Object.keys(sample).join(', ')}`);
  let old, said, admin, before;

  beforeAll(async () => {
    office.now = new Date('2025-01-02T15:00:00Z');
    old = await newOldDatabase(sample);
    await office.start();
    before = await checksums();
    said = await moveIn(office, old.url);
    admin = await signedIn(office, 'admin');
  });
  afterEach(() => expect(office.logged.filter(({ level }) => level === 'error')).toEqual([]));
  afterAll(() => Promise.all([office.stop(), old.remove()]));

  test('accounts for every old row, and leaves the old database as it was', async () => {
    const counts = countsIn(said);
    for (const [table, rows] of Object.entries(expected.rows)) {
      const [read, added, merged, leftOut] = counts[table];
      expect([table, read, added + merged, leftOut]).toEqual([table, rows, rows, 0]);
    }
    expect(said).toContain('Reading events: 1,500');
    expect(odditiesIn(said)).toEqual([
      'people 53: deputy@court.example is also the address of person 51, and both keep it',
    ]);
    expect(await checksums()).toEqual(before);
  });

  test('lets everyone sign in as before, in the same role, and keeps a locked account locked', async () => {
    for (const { identity, role } of expected.logins) {
      await signedIn(office, identity);
      const account = await office.get(Accounts).findByIdentity(identity);
      expect([account.role, account.passwordHash.slice(0, 4)]).toEqual([role, '$2b$']);
      await signedIn(office, identity);
    }
    expect((await office.visitor().signIn('person52@court.example', 'Courthouse9')).status).not.toBe(303);
    expect(stateOf(await office.get(Accounts).get(5))).toBe('locked');
  });

  test('reveals the same taxpayer numbers and birth dates', async () => {
    for (const { interpreterId, ssn, dob } of expected.vault) {
      const page = await admin.submit(`/admin/interpreters/${interpreterId}/vault/reveal`, {
        password: 'Courthouse9',
      });
      expect(page.facts['Taxpayer number'].replaceAll('-', '')).toBe(ssn);
      expect(page.facts['Birth date']).toBe(formatDate(dob, 'typed'));
    }
  });

  test.each(['languages', 'ao'])('gives the figures of the report "%s"', async (report) => {
    const { from, to, [report]: figures } = expected.reports;
    const { html } = await admin.get(`/admin/reports/${report}.csv?from=${from}&to=${to}`);
    const rows = parse(html, { bom: true, columns: true, cast: true });
    expect(rows).toHaveLength(figures.length);
    expect(rows).toEqual(expect.arrayContaining(figures.map((row) => expect.objectContaining(row))));
  });

  test('owes no fees for the years before it moved in', async () => {
    expect((await admin.get('/admin/configuration/fees')).$('#startDate').getAttribute('value')).toBe(
      '01/02/2025',
    );
    expect(parse((await admin.get('/admin/fees/owed.csv')).html, { bom: true, columns: true })).toEqual([]);
  });

  test('keeps the ids of events, and reads their stamps in the given zone', async () => {
    expect(await column('SELECT id FROM events ORDER BY id')).toEqual(sample.events.map(({ id }) => id));
    const event = await office.get(Database).reader.findOneBy(CourtEvent, { id: 1000 });
    expect(event).toMatchObject({
      date: '2024-02-06',
      time: '11:30',
      endTime: '12:10',
    });
    expect(event.createdAt).toEqual(new Date('2024-01-17T13:45:00Z'));
    const text = (await admin.get('/admin/schedule/view/1000')).text();
    for (const part of ['23-mj-00197', 'Pemberton', 'Robin Ashby', 'user admin added an event'])
      expect(text).toContain(part);

    const deleted = sample.events.filter((each) => each.deleted).map(({ id }) => id);
    expect(await column('SELECT id FROM events WHERE deleted_at IS NOT NULL ORDER BY id')).toEqual(deleted);
    expect((await admin.get(`/admin/schedule/view/${deleted[0]}`)).text()).toContain('It is on no schedule');
  });

  test('keeps requests with their events, states and extra names', async () => {
    const stateIn = (row) => (row.cancelled ? 'cancelled' : row.pending ? 'pending' : 'scheduled');
    expect(await office.select('SELECT id, state, event_id FROM requests ORDER BY id')).toEqual(
      sample.requests.map((row) => ({ id: row.id, state: stateIn(row), event_id: row.event_id })),
    );
    expect(await column('SELECT id FROM events WHERE submitted_online = 1 ORDER BY id')).toEqual(
      sample.requests.flatMap((row) => row.event_id ?? []),
    );
    const { id, event_id } = sample.requests.find((row) => row.extra_json_data && row.event_id);
    for (const url of [`/admin/requests/view/${id}`, `/admin/schedule/view/${event_id}`])
      expect((await admin.get(url)).text()).toContain('Pérez Soto, Juan');
    const deputy = await signedIn(office, 'deputy@court.example');
    expect((await deputy.get(`/requests/view/${id}`)).text()).toContain('Pérez Soto, Juan');
    expect(
      await column('SELECT person_id, judge_id FROM chambers_members WHERE approved_at IS NOT NULL'),
    ).toEqual([51, 1]);
  });

  test('decodes notes and annotations, and keeps duties with their substitutes', async () => {
    expect(await column('SELECT content FROM notes ORDER BY id')).toEqual([
      '**José & Ana** leave at 3',
      'Muñoz covers the annex\n> bring a badge',
      'Fire drill on Thursday',
    ]);
    expect((await admin.get('/admin/docket-annotations')).text()).toContain(
      'Hard of hearing & needs a headset',
    );
    const duties = async (date) => (await admin.get(`/admin/rotations/panel/${date}`)).root.text;
    expect(await duties('2024-01-03')).toContain('García');
    expect(await duties('2024-01-10')).toContain('Peña');
    expect(await column('SELECT name, weekday FROM duties ORDER BY id')).toEqual([
      'scheduling',
      null,
      'Saturday duty',
      6,
    ]);
  });

  test('merges reference data, and turns the rules that hung on names into flags', async () => {
    const counts = countsIn(said);
    for (const table of ['hats', 'cancellation_reasons', 'event_types', 'location_types', 'anonymous_judges'])
      expect([table, counts[table][1]]).toEqual([table, 0]);
    expect(await column('SELECT description FROM closings')).toEqual(['snow']);
    expect(await column('SELECT name FROM languages WHERE covered_by_staff = 1')).toEqual(['Spanish']);
    expect(await column('SELECT name FROM languages WHERE left_out_of_reports = 1')).toEqual(['CART']);
    expect(await column('SELECT name FROM event_types WHERE runs_for_days = 1')).toEqual(['trial']);
    expect(await column('SELECT interpreter_id, person_id FROM bans')).toEqual([20, 2]);
  });

  test('can be worked in at once: an old event is edited, cancelled or not', async () => {
    for (const { id } of [
      sample.events[1],
      sample.events.find((each) => each.cancellation_reason_id && !each.deleted),
    ]) {
      let page = await admin.submit(`/admin/schedule/edit/${id}`, { comments: 'Moved in' });
      if (page.warnings.length > 0) page = await page.press('Save anyway');
      expect(page.errors).toEqual({});
      expect(await column(`SELECT comments FROM events WHERE id = ${id}`)).toEqual(['Moved in']);
    }
  });

  test('keeps old bookmarks working', async () => {
    const paths = `schedule/2024/02/06 search/docket/2023-MAG-0197 reports interpreters/18 people/54 judges/2 users/4
        defendants languages event-types locations court-closings/year/2024 email notes/date/2024-01-01 rotations/view/2`;
    for (const path of paths.split(/\s+/)) {
      const page = await admin.get(`/admin/${path}`);
      expect([path, (page.location ? await page.follow() : page).status]).toEqual([path, 200]);
    }
  });

  test('refuses a second import', async () => {
    await expect(moveIn(office, old.url)).rejects.toThrow('one with no user and nothing but reference data');
    expect(await office.count('events')).toBe(1500);
  });
});
