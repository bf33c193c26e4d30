import fs from 'node:fs';
import path from 'node:path';
import { Closing, Database, Interpreter, Person, withPersonKeys } from '#core';
import { addEvent, adminCli, crawl, seedDemo, TestOffice, useOffice } from '#test';
import { Schedule } from '../../modules/scheduling/src/events/schedule';
import { pagesOffTheMenus } from '../browser/pages-off-the-menus';

/** Takes the write lock, and returns the way to give it back. Whatever waits for it until then never ends. */
async function holdLock(office) {
  let writing;
  const release = await new Promise((taken) => (writing = office.write(() => new Promise(taken))));
  return () => (release(), writing);
}

test('no page waits for a write in another process, not even for a user who has been idle', async () => {
  const office = await new TestOffice().start();
  const other = await new TestOffice().start({ storage: office.storage });
  const password = await seedDemo(office, { events: '1000' });
  const [admin, clerk] = [office.visitor(), office.visitor()];
  await admin.signIn('admin', password);
  await clerk.signIn('clerk', password);
  const starts = await pagesOffTheMenus(office, admin);
  const form = await admin.get('/admin/notes/edit/day/2023-06-20');
  office.passMinutes(2);

  const release = await holdLock(other);
  const saving = form.submit({ content: 'Waited its turn' });
  try {
    const crawls = [
      await crawl(office, admin, { starts: [...starts.administrator, '/'] }),
      await crawl(office, clerk),
      await crawl(office, office.visitor(), { starts: [...starts.anonymous, '/health'] }),
    ];
    const pages = crawls.flatMap((each) => each.pages);
    expect([pages.length > 150, pages.filter(({ status }) => status >= 400)]).toEqual([true, []]);
    expect((await clerk.get('/admin/schedule')).status).toBe(403);
    const file = path.join(office.storage.folder, 'list.csv');
    fs.writeFileSync(file, 'Name\nSample Tongue\n');
    const rehearsal = await adminCli(office.storage.environment, [
      'import:file',
      'languages',
      file,
      '--dry-run',
    ]);
    expect(rehearsal.out).toContain('1 row: 1 added');
  } finally {
    await release();
  }
  expect((await saving).status).toBe(303);
  await other.stop({ keepStorage: true });
  await office.stop();
}, 300_000);

describe('in the sample court', () => {
  const office = useOffice();

  test('a message is shown once, although the session can’t be written just then', async () => {
    const staff = await office.signIn('staff');
    const url = `/admin/schedule/view/${await addEvent(staff)}`;
    const release = await holdLock(office);
    const pages = [await staff.get(url), await staff.get(url)];
    await release();
    expect([...pages, await staff.get(url)].map(({ messages }) => messages.length)).toEqual([1, 0, 0]);
  });

  test('a write that holds the lock for long is logged', async () => {
    await office.write(async (work) => {
      await work.insert(Closing, { date: '2023-01-03', description: 'storm' });
      await new Promise((resolve) => setTimeout(resolve, 1100));
    });
    expect(office.logged).toContainEqual(
      expect.objectContaining({ level: 'warn', message: 'write lock held for long', tables: ['closings'] }),
    );
  });

  describe('a record that another process has only just added', () => {
    let other;
    beforeAll(async () => (other = await new TestOffice().start({ storage: office.storage })));
    afterAll(() => other.stop({ keepStorage: true }));

    async function addInterpreterElsewhere() {
      const { hatId } = await office.get(Database).reader.findOneBy(Person, { id: office.ids.yolanda });
      return other.write(async (work) => {
        const id = await work.insert(
          Person,
          withPersonKeys({ firstName: 'Nora', lastName: 'Nueva', email: '', hatId }),
        );
        await work.insertAll(Interpreter, [{ id, clearanceDate: '2021-05-20' }]);
        return id;
      });
    }

    test('is found by the schedule', async () => {
      const staff = await office.signIn('staff');
      const eventId = await addEvent(staff, { interpreters: 'Núñez' });
      await staff.get('/admin/schedule');
      const id = await addInterpreterElsewhere();
      await other.write((work) => work.housekeep('UPDATE assignments SET interpreter_id = ?', [id]));
      const [event] = await office.get(Schedule).byIds([eventId]);
      expect(event.team.map(({ interpreter }) => interpreter.name)).toEqual(['Nora Nueva']);
    });

    test('makes any other page start again', async () => {
      const staff = await office.signIn('staff');
      await staff.get('/admin');
      // The other process writes just after this request has looked for changes.
      const database = office.get(Database);
      const { refresh } = database;
      jest.spyOn(database, 'refresh').mockImplementationOnce(() => refresh().then(addInterpreterElsewhere));
      const answer = await staff.get('/admin');
      expect([answer.location, (await answer.follow()).text('#lapses')]).toEqual([
        '/admin',
        expect.stringContaining('Nueva'),
      ]);
    });
  });
});
