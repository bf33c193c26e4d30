import { Catalog, Closing } from '#core';
import { useOffice } from '#test';
import { sharedRun } from '../src/database/shared-run';

const office = useOffice();

test('a write sees its own change in the catalog, and nobody does once it has failed', async () => {
  const reason = async () => (await office.get(Catalog).lists()).calendar.whyClosed('2023-01-03');
  const failing = office.write(async (work) => {
    await work.insert(Closing, { date: '2023-01-03', description: 'storm' });
    throw new Error(await reason());
  });
  await expect(failing).rejects.toThrow('storm');
  expect(await reason()).toBeUndefined();
});

test('callers who come during a shared run wait for the next, which is one for them all', async () => {
  const ends = [];
  const run = sharedRun(() => new Promise((resolve, reject) => ends.push({ resolve, reject })));
  const [first, second, third] = [run(), run(), run()];
  ends[0].reject(new Error('away'));
  await expect(first).rejects.toThrow('away');
  ends[1].resolve();
  await Promise.all([second, third]);
  expect(ends).toHaveLength(2);
});
