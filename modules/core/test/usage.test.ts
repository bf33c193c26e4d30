import { Usage } from '#core';
import { addEvent, useOffice } from '#test';

const office = useOffice();

test('a record is in use once another refers to it, also by way of a row that shares its id', async () => {
  const using = (table, name) => office.get(Usage).tablesUsing(table, office.ids[name]);
  expect([await using('people', 'boris'), await using('locations', 'jail')]).toEqual([[], []]);
  await addEvent(await office.signIn('staff'), { interpreters: 'Volkov', location: 'County Jail' });
  expect([await using('people', 'boris'), await using('locations', 'jail')]).toEqual([
    ['assignments'],
    ['events'],
  ]);
});
