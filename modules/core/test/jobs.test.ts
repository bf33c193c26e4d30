import { jobs } from '#core';
import { factory } from '#mvc';
import { TestOffice, useOffice } from '#test';

class Digest {}
let fails = false;

class DigestModule {
  name = 'digest';
  getConfig = () => ({
    services: [
      factory(Digest, () => ({
        async run(work) {
          await work.record({ subject: 'digest', action: 'ran' });
          if (fails) throw new Error('out of paper');
        },
      })),
    ],
    contributions: [jobs.add({ name: 'digest', job: Digest, at: '06:00', weekday: 5 })],
  });
}

const office = useOffice({ modules: [DigestModule] });
async function runsBy(instant, ...offices) {
  await Promise.all([office, ...offices].map((each) => ((each.now = new Date(instant)), each.runJobs())));
  return office.count("history WHERE subject = 'digest'");
}

test('a job runs once when its time comes on the court’s clock, and once for all the turns that it missed', async () => {
  const runs = [];
  for (const instant of ['05-12T09:59', '05-12T10:00', '05-13T10:00', '06-30T12:00'])
    runs.push(await runsBy(`2023-${instant}Z`));
  expect(runs).toEqual([0, 1, 1, 2]);
});

test('a job that fails is undone and tried again', async () => {
  fails = true;
  expect(await runsBy('2023-05-12T10:00Z')).toBe(0);
  expect(office.logged.splice(0)).toContainEqual(
    expect.objectContaining({ message: 'job failed', job: 'digest' }),
  );
  fails = false;
  expect(await runsBy('2023-05-12T10:01Z')).toBe(1);
});

test('two applications on one database run it once between them', async () => {
  const other = await new TestOffice().start({ storage: office.storage, modules: [DigestModule] });
  // Two SQLite writers in one process would block each other's thread, so there they take turns.
  const sideBySide = office.storage.environment.DATABASE_URL ? [other] : [];
  await runsBy('2023-05-12T10:00Z', ...sideBySide);
  other.now = office.now;
  await other.runJobs();
  await other.stop({ keepStorage: true });
  expect(await office.count("history WHERE subject = 'digest'")).toBe(1);
});
