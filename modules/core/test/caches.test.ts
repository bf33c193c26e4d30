import { Accounts, Catalog, Closing, Database, Settings, officeSettings } from '#core';
import { addEvent, useOffice } from '#test';
import { tablesOf } from '../../../test/support/snapshot';
import { sharedRun } from '../src/database/shared-run';

const office = useOffice();

const touch = (...tables) => office.write(async (work) => tables.forEach((table) => work.changed.add(table)));

async function tablesReadBy(read) {
  const logged = jest.spyOn(office.get(Database).reader.dataSource.logger, 'logQuery');
  await read();
  const queries = logged.mock.calls.map(([sql]) => sql).join(' ');
  logged.mockRestore();
  return [...new Set(queries.match(/(?<=(FROM|JOIN) ["`]?)\w+/g))];
}

test.each([
  ['the catalog', () => office.get(Catalog).lists()],
  ['the settings', () => office.get(Settings).read(officeSettings)],
  ['an identity', () => office.get(Accounts).identityOf(office.ids.staff)],
])('%s is read again after a change to any table that it reads, and not after an event', async (_, read) => {
  await touch(...(await tablesOf(office.get(Database))).tables);
  const tables = await tablesReadBy(read);
  expect(tables).not.toEqual([]);
  for (const table of tables) {
    await touch(table);
    expect([table, await tablesReadBy(read)]).toEqual([table, tables]);
  }

  const staff = await office.signIn('staff');
  await read();
  await addEvent(staff);
  expect(await tablesReadBy(read)).toEqual([]);
});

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
