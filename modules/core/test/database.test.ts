import { setTimeout as sleep } from 'node:timers/promises';
import { Catalog, Closing, Database, fold, Language, StaleVersion, SYSTEM, withConnection } from '#core';
import { describeWithMariaDb, TestOffice, useOffice } from '#test';
import { tablesOf } from '../../../test/support/snapshot';

function keepsWritesApart(office) {
  const close = (work, date) => work.insert(Closing, { date, description: 'storm' });
  const closings = async () =>
    (await office.select('SELECT date FROM closings ORDER BY date')).map(({ date }) => date);

  test('a write that fails takes no overlapping write with it, and is never seen', async () => {
    let seen;
    const failing = office.write(async (work) => {
      await close(work, '2023-01-03');
      await sleep(60);
      throw new Error('changed my mind');
    });
    const others = [
      sleep(20).then(async () => (seen = await closings())),
      office.write((work) => close(work, '2023-01-04')),
    ];
    await expect(failing).rejects.toThrow('changed my mind');
    await Promise.all(others);
    expect(seen).not.toContain('2023-01-03');
    expect(await closings()).toEqual(['2023-01-04']);
  });

  test('writes take their turns in order, but brief ones go before others that wait', async () => {
    const order = [];
    const write = (name, options) =>
      office.get(Database).write(SYSTEM, async () => order.push(name), options);
    const brief = { isBrief: true };
    await Promise.all([write('a'), write('b'), write('c', brief), write('d'), write('e', brief)]);
    expect(order.filter((name) => name !== 'a')).toEqual(['c', 'e', 'b', 'd']);
  });

  test('a write inside a write joins it', async () => {
    const outer = office.write(async () => {
      await office.write((work) => close(work, '2023-01-03'));
      throw new Error('undone');
    });
    await expect(outer).rejects.toThrow('undone');
    expect(await closings()).toEqual([]);
  });

  test('of ten updates of one version, one wins', async () => {
    const id = await office.write((work) => close(work, '2023-01-03'));
    const results = await Promise.allSettled(
      Array.from({ length: 10 }, (_, n) =>
        office.write((work) => work.update(Closing, { id, version: 1 }, { description: `${n}` })),
      ),
    );
    expect(results.filter(({ reason }) => reason instanceof StaleVersion)).toHaveLength(9);
  });

  test('dates, stamps and any script come back as they went in', async () => {
    const name = '客家话 Ελληνικά 𐌰';
    await office.write(async (work) => {
      await close(work, '2026-03-08');
      await work.insert(Language, { name, nameKey: fold(name) });
      await work.record({ subject: 'probe', action: name });
    });
    expect(await closings()).toEqual(['2026-03-08']);
    expect(await office.get(Database).reader.findOneBy('HistoryEntry', { subject: 'probe' })).toMatchObject({
      action: name,
      recordedAt: office.now,
    });
  });

  test('the entities have the columns that the migrations made', async () => {
    const { dataSource } = office.get(Database).reader;
    const runner = dataSource.createQueryRunner();
    const shape = (columns, key) =>
      Object.fromEntries(columns.map((column) => [column[key], column.isNullable]));
    for (const { tableName, columns } of dataSource.entityMetadatas) {
      expect({ tableName, ...shape(columns, 'databaseName') }).toEqual({
        tableName,
        ...shape((await runner.getTable(tableName)).columns, 'name'),
      });
    }
    await runner.release();
  });
}

describe('on SQLite', () => keepsWritesApart(useOffice({ database: 'sqlite' })));

describeWithMariaDb('on MariaDB', () => {
  const office = useOffice({ database: 'mariadb' });
  keepsWritesApart(office);

  test('two applications on one database lose no update, and see each other’s lists change', async () => {
    const other = await new TestOffice().start({ storage: office.storage });
    const id = await office.write((work) => work.insert(Closing, { date: '2023-01-03', description: '0' }));
    const addOne = (desk) =>
      desk.write(async (work) => {
        const row = await desk.get(Database).reader.findOneBy(Closing, { id });
        await work.update(Closing, row, { description: String(Number(row.description) + 1) });
      });
    await Promise.all(Array.from({ length: 20 }, () => [addOne(office), addOne(other)]).flat());
    await other.get(Catalog).lists();
    await addOne(office);
    await other.visitor().get('/health');
    const { calendar } = await other.get(Catalog).lists();
    await other.stop({ keepStorage: true });
    expect(calendar.whyClosed('2023-01-03')).toBe('41');
  });
});

test('every migration can be undone', async () => {
  const office = await new TestOffice().start();
  const database = office.get(Database);
  await withConnection(database.options, async (source) => {
    for (let left = source.migrations.length; left > 0; left--) await source.undoLastMigration();
  });
  const { tables } = await tablesOf(database);
  await office.stop();
  expect(tables).toEqual([]);
});
