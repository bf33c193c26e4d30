import { Accounts, Catalog, Database, officeSettings, People, Settings } from '#core';
import { seedDemo, useOffice } from '#test';
import { Annotations } from '../modules/admin/src/annotations/annotations';
import { ANY_RECORD } from '../modules/core/src/database/revisions';
import { NotesPanel } from '../modules/notes/src/panel/notes-panel';
import { Backlog } from '../modules/requests/src/queue/backlog';
import { Duties } from '../modules/rotation/src/duties/duties';
import { tablesOf } from './support/snapshot';

const office = useOffice({ seed: (office) => seedDemo(office, { events: '300' }) });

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
  ['an identity', () => office.get(Accounts).identityOf(1)],
  ['the list of active people', () => office.get(People).offered()],
  ['the index of annotations', () => office.get(Annotations).byCase()],
  ['the queue of requests', () => office.get(Backlog).pendingIds()],
  ['a day’s notes', () => office.get(NotesPanel).notesOn('2023-05-12')],
  ['the list of duties', () => office.get(Duties).all()],
])('%s is read again after a change to any table that it reads, and not after an event', async (_, read) => {
  await touch(...(await tablesOf(office.get(Database))).tables);
  const tables = await tablesReadBy(read);
  expect(tables).not.toEqual([]);
  for (const table of tables) {
    await touch(table);
    expect(await tablesReadBy(read)).toContain(table);
  }

  await touch(ANY_RECORD, 'events', 'assignments', 'history');
  expect(await tablesReadBy(read)).toEqual([]);
});
