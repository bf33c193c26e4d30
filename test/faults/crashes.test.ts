import { setTimeout as sleep } from 'node:timers/promises';
import { describeWithMariaDb, PLEA, Visitor } from '#test';
import { eventually, numberedEvent, signInTo, useRealOffice } from './real-office';

const ADD = '/admin/schedule/add';

describe('a server that is killed in the middle of writes', () => {
  const real = useRealOffice();

  test('has every acknowledged write whole, no other in part, and still sends their mail', async () => {
    const acknowledged = [];
    let number = 0;
    for (const delay of [0, 7, 19]) {
      const server = await real.serve();
      const form = await (await signInTo(server)).get(ADD);
      const enough = acknowledged.length + 5;
      const desks = Array.from({ length: 4 }, async () => {
        for (let writes = 0; writes < 200; writes++) {
          const event = numberedEvent(++number);
          const answer = await form.submit({ ...PLEA, ...event }).catch(() => undefined);
          if (answer?.status !== 303) return answer?.status;
          acknowledged.push(event.comments);
        }
      });
      await eventually(() => acknowledged.length >= enough);
      await sleep(delay);
      await server.stop('SIGKILL');
      expect(await Promise.all(desks)).toEqual(Array(4).fill(undefined));
    }

    const { inspector, smtp } = real;
    const stored = (await inspector.select('SELECT comments FROM events')).map(({ comments }) => comments);
    expect(stored).toEqual(expect.arrayContaining(acknowledged));
    const parts = [
      'assignments',
      'event_defendants',
      'defendants',
      'outbox',
      "history WHERE subject = 'event'",
    ];
    expect(await Promise.all(parts.map((table) => inspector.count(table)))).toEqual(
      [1, 2, 2, 1, 1].map((each) => each * stored.length),
    );

    // As if the dead processes' claims had run out.
    await inspector.write((work) => work.housekeep('UPDATE outbox SET next_attempt_at = created_at', []));
    await real.serve();
    await eventually(async () => (await inspector.count("outbox WHERE status <> 'sent'")) === 0);
    expect(new Set(smtp.received.map(({ mail }) => mail.subject))).toEqual(new Set(stored));
  });
});

describeWithMariaDb('two servers on one database', () => {
  const real = useRealOffice({ database: 'mariadb' });

  test('share sessions, let one of ten saves win, and send each mail once', async () => {
    const servers = await Promise.all([real.serve(), real.serve()]);
    const here = await signInTo(servers[0]);
    const there = new Visitor(servers[1].url);
    there.agent.jar = here.agent.jar;

    const added = await Promise.all(
      [1, 2, 3, 4, 5, 6].map((n) => [here, there][n % 2].submit(ADD, { ...PLEA, ...numberedEvent(n) })),
    );
    const edit = added[0].location.replace('view', 'edit');
    const forms = [await here.get(edit), await there.get(edit)];
    const saves = await Promise.all(
      Array.from({ length: 10 }, (_, n) => forms[n % 2].submit({ comments: `Save ${n}` })),
    );
    expect(saves.map(({ status }) => status).sort()).toEqual([303, ...Array(9).fill(409)]);

    await eventually(async () => (await real.inspector.count("outbox WHERE status = 'sent'")) === 7);
    expect(await Promise.all(servers.map((server) => server.stop()))).toEqual([0, 0]);
    expect(real.smtp.received).toHaveLength(7);
  });
});
