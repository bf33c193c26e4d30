import { addDays, Catalog } from '#core';
import { useOffice } from '#test';
import { Schedule } from '../../scheduling/src/events/schedule';
import { DemoCommand } from '../src/demo/demo-command';

const office = useOffice({ seed: () => ({}) });
const seed = (options) => office.get(DemoCommand).seed({ arguments: [], options });

test('the sample office is a believable district in which nobody is double-booked', async () => {
  await seed({ events: '2000' });
  const { interpreters, judges, calendar } = await office.get(Catalog).lists();
  const events = await office.get(Schedule).between('2020-01-01', addDays('2023-05-10', 60));
  const days = [...new Set(events.map(({ date }) => date))].map((date) =>
    events.filter((event) => event.date === date),
  );

  expect(events).toHaveLength(2000);
  expect(
    [true, false].map((isStaff) => interpreters.all.filter((one) => one.isStaff === isStaff).length),
  ).toEqual([7, 100]);
  expect(judges.all.filter(({ personId }) => personId)).toHaveLength(40);
  expect(events.filter(({ language }) => language.name === 'Spanish').length / events.length).toBeCloseTo(
    0.9,
    1,
  );
  expect(days.filter((day) => day.length < 25 || day.length > 60 || calendar.isClosed(day[0].date))).toEqual(
    [],
  );
  expect(days.map(([{ date }]) => date)).toEqual(
    expect.arrayContaining(['2023-05-09', '2023-05-10', '2023-05-11']),
  );
  const sharesSomeone = (a, b) => a.team.some(({ interpreter }) => b.has(interpreter.id));
  expect(
    days.flatMap((day) => day.filter((a) => day.some((b) => a.overlaps(b) && sharesSomeone(a, b)))),
  ).toEqual([]);
});

test('each printed sign-in works, and a second seeding is refused', async () => {
  office.said.length = 0;
  await seed({ events: '30' });
  const printed = [...office.said.join('\n').matchAll(/(\w+) +(demo-\w+)/g)];
  expect(printed.map(([, username]) => username)).toEqual(['admin', 'manager', 'staff', 'clerk']);
  for (const [, username, password] of printed)
    expect((await office.visitor().signIn(username, password)).status).toBe(303);
  await expect(seed({})).rejects.toThrow('already has people');
});
