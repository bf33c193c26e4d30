import { Catalog, CourtClock, Language, officeSettings, Office, Settings, SYSTEM } from '#core';
import { useOffice } from '#test';
import { InitialData } from '../src/reference/initial-data';

const office = useOffice();
const lists = () => office.get(Catalog).lists();

test('the federal holidays of 2027 fall on their observed days, with New Year 2028 on December 31', async () => {
  const days = [...(await lists()).calendar.holidaysIn(2027).keys()].map((date) => date.slice(5)).join(' ');
  expect(days).toBe('01-01 01-18 02-15 05-31 06-18 07-05 09-06 10-11 11-11 11-25 12-24 12-31');
});

test('Juneteenth closes the court from 2021 on', async () => {
  const { calendar } = await lists();
  expect(['2020-06-19', '2021-06-18', '2023-06-19'].map((date) => calendar.isClosed(date))).toEqual([
    false,
    true,
    true,
  ]);
});

test('a new office has sixty languages or more, of which staff cover one', async () => {
  const { all } = (await lists()).languages;
  expect(all.length).toBeGreaterThanOrEqual(60);
  expect(all.filter(({ coveredByStaff }) => coveredByStaff).map(({ name }) => name)).toEqual(['Spanish']);
});

test('loading the data again adds only what is missing', async () => {
  await office.write((work) => work.deleteWhere(Language, { nameKey: 'french' }));
  expect([await office.get(InitialData).addMissing(), await office.get(InitialData).addMissing()]).toEqual([
    1, 0,
  ]);
});

test('today is the court’s', async () => {
  office.now = new Date('2023-05-11T03:30:00Z');
  expect(office.get(CourtClock).now()).toEqual({ date: '2023-05-10', time: '23:30' });

  await office.get(Settings).save(SYSTEM, officeSettings, { timeZone: 'Pacific/Guam' });
  await office.get(Office).refresh();
  expect(office.get(CourtClock).now()).toEqual({ date: '2023-05-11', time: '13:30' });
});
