import { Closing, Database, withConnection } from '#core';
import { addEvent, PLEA, useOffice } from '#test';
import { MariaDbConnection } from '../../modules/core/src/database/mariadb-connection';
import { SqliteThread } from '../../modules/core/src/database/sqlite-thread';
import { takeSnapshot, tablesOf } from '../support/snapshot';

const office = useOffice();
afterEach(() => jest.restoreAllMocks());

const failure = () =>
  Object.assign(new Error('The disk is full, as this test has it'), { code: 'SQLITE_FULL' });

/** What the database does at the statement that fails. `real` runs one in its place. */
const FAULTS = {
  'fails, and leaves the transaction open': { act: async () => undefined },
  'fails, and rolls back by itself': { act: (real) => real('ROLLBACK').catch(() => undefined) },
  'fails, as does all that follows, even ROLLBACK': { act: async () => undefined, lasts: true },
  'loses its connection': { act: (_, connection) => connection.close() },
};

/** Has the statement of this number fail, counting BEGIN and COMMIT. */
function failAt(number, { act, lasts }) {
  const { prototype } = office.get(Database).kind === 'sqlite' ? SqliteThread : MariaDbConnection;
  const { query } = prototype;
  const fault = { count: 0, hasStruck: () => fault.count >= number };
  jest.spyOn(prototype, 'query').mockImplementation(async function (sql, parameters) {
    if (++fault.count < number || (fault.count > number && !lasts)) return query.call(this, sql, parameters);
    await act((other) => query.call(this, other), this);
    throw failure();
  });
  return fault;
}

const EVENT = { ...PLEA, docket: '23cr7', defendants: ['Roa, Ana', 'Paz, Luis'], interpreters: 'Núñez' };
const form = async (desk, path, fields) => {
  const page = await desk.get(path);
  return () => page.submit(fields);
};
const button = async (desk, path, label) => {
  const page = await desk.get(path);
  return () => page.press(label);
};
const viewOf = async (desk) => `/admin/schedule/view/${await addEvent(desk, EVENT)}`;

/** Each gets ready, and returns the way to send its write. */
const WRITES = {
  'adding an event': (admin) => form(admin, '/admin/schedule/add', EVENT),
  'moving an event': async (admin) =>
    form(admin, (await viewOf(admin)).replace('view', 'edit'), { time: '11' }),
  'cancelling an event': async (admin) =>
    form(admin, (await viewOf(admin)).replace('view', 'cancel'), { cancellationReason: 'other' }),
  'deleting an event': async (admin) => button(admin, await viewOf(admin), 'Delete'),
  'confirming an assignment': async (admin) => button(admin, await viewOf(admin), 'Mark confirmed'),
  'mailing a confirmation': async (admin) => {
    const letter = await admin.get(`${(await viewOf(admin)).replace('view', 'email')}?kind=confirmation`);
    const preview = await letter.press('Preview');
    return () => preview.press('Send');
  },
  'offering an event': async (admin) =>
    form(admin, `/admin/schedule/offer/${await addEvent(admin)}`, { interpreters: office.ids.yolanda }),
  'making a request': async () =>
    form(await office.signIn('clerk'), '/requests/create', { ...PLEA, defendants: 'Roa, Ana' }),
  'changing a record': (admin) =>
    form(admin, `/admin/interpreters/edit/${office.ids.boris}`, { email: 'volkov@court.example' }),
  'inviting a user': (admin) =>
    form(admin, '/admin/users/add', {
      lastName: 'Ruiz',
      email: 'ruiz@court.example',
      hat: 'USPO',
      role: 'submitter',
    }),
  'saving settings': (admin) => form(admin, '/admin/configuration', { courtName: 'Other District' }),
  'writing a note': (admin) => form(admin, '/admin/notes/edit/day/2023-05-15', { content: 'Fire drill' }),
  'storing in the vault': (admin) =>
    form(admin, `/admin/interpreters/${office.ids.boris}/vault`, { secretTaxpayerNumber: '000-45-6789' }),
  'importing a file': async (admin) => {
    const fields = { _csrf: await admin.token(), kind: 'languages' };
    const upload = await admin.upload('/admin/import', fields, 'list.csv', 'Name\nSample Tongue\n');
    return button(admin, upload.location, 'Import');
  },
};

/** As a connection of its own finds them, which sees only what has been committed. */
async function committedRows(source) {
  const { tables } = await tablesOf(office.get(Database));
  const rows = {};
  for (const table of tables.filter((name) => !['sessions', 'rate_limits', 'closings'].includes(name)))
    rows[table] = await source.query(`SELECT * FROM ${table}`);
  return JSON.stringify(rows);
}

/** A rollback and then a save, which is the order in which a connection that has lost count loses the save. */
async function nextSaveIsDurable(source) {
  await office.write(() => Promise.reject(new Error('held by a warning'))).catch(() => undefined);
  const id = await office.write((work) => work.insert(Closing, { date: '2023-01-03', description: 'storm' }));
  const stored = await source.query('SELECT id FROM closings');
  await office.write((work) => work.deleteWhere(Closing, { id }));
  return stored.length === 1;
}

test.each(Object.entries(WRITES))(
  '%s is absent whichever of its statements fails, and the next save is durable',
  async (_, prepare) => {
    const send = await prepare(await office.signIn('admin'));
    const restore = await takeSnapshot(office.get(Database));
    await withConnection(office.get(Database).options, async (source) => {
      const before = await committedRows(source);
      for (const [name, kind] of Object.entries(FAULTS)) {
        let refusals = 0;
        for (let number = 1, hasStruck = true; hasStruck; number++) {
          const fault = failAt(number, kind);
          const { status } = await send();
          jest.restoreAllMocks();
          hasStruck = fault.hasStruck();
          const isSaved = (await committedRows(source)) !== before;
          expect([name, number, status, await nextSaveIsDurable(source)]).toEqual([
            name,
            number,
            isSaved ? 303 : 503,
            true,
          ]);
          if (isSaved) await restore();
          else refusals++;
        }
        expect(refusals).toBeGreaterThan(4);
      }
    });
    expect(
      office.logged
        .splice(0)
        .filter(({ level, err }) => level === 'error' && !/as this test/.test(err.message)),
    ).toEqual([]);
  },
  300_000,
);

test('a write that goes on after the database has rolled it back saves nothing', async () => {
  const close = (work, date) => work.insert(Closing, { date, description: 'storm' });
  const writing = office.write(async (work) => {
    await close(work, '2023-01-03');
    failAt(1, FAULTS['fails, and rolls back by itself']);
    await close(work, '2023-01-04').catch(() => undefined);
    await close(work, '2023-01-05').catch(() => undefined);
  });
  await expect(writing).rejects.toThrow('The transaction has ended');
  expect(await office.count('closings')).toBe(0);
});

test('a statement that outlives its write is refused, and joins no other', async () => {
  const work = await office.write(async (each) => each);
  await expect(work.insert(Closing, { date: '2023-01-03', description: 'late' })).rejects.toThrow(
    'has ended',
  );
  expect(await office.count('closings')).toBe(0);
});
