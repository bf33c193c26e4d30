import { anyRowIn, Database } from '#core';
import { describeWithMariaDb, useOffice } from '#test';

describeWithMariaDb('the planner', () => {
  const office = useOffice({ database: 'mariadb' });
  const planOf = (sql) => office.get(Database).select(`EXPLAIN SELECT e.id FROM ${sql}`);

  test('reads the sides of a CROSS JOIN in the order written, whichever that is', async () => {
    const sides = ['events e', 'assignments a'];
    for (const [first, second] of [sides, sides.toReversed()]) {
      const plan = await planOf(
        `${first} CROSS JOIN ${second} ON a.event_id = e.id WHERE a.interpreter_id = 1`,
      );
      expect(plan.map(({ table }) => table)).toEqual([first.at(-1), second.at(-1)]);
    }
  });

  test('makes no join of anyRowIn()', async () => {
    const plan = await planOf(`events e WHERE ${anyRowIn('assignments a WHERE a.event_id = e.id')}`);
    expect(plan.map(({ select_type }) => select_type)).toEqual(['PRIMARY', 'DEPENDENT SUBQUERY']);
  });
});
