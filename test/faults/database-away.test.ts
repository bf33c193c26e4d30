import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import mysql from 'mysql2/promise';
import { Closing } from '#core';
import { describeWithMariaDb, PLEA, seedSampleCourt, TestOffice, useOffice, newStorage } from '#test';
import { eventually } from './real-office';

async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** A MariaDB of this test's own, in a folder and on a loopback port. */
async function privateMariaDb(folder) {
  const port = await freePort();
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const options = [
    '--no-defaults',
    `--datadir=${path.join(folder, 'mariadb')}`,
    `--user=${os.userInfo().username}`,
    '--innodb-log-file-size=8M',
  ];
  await promisify(execFile)('mariadb-install-db', [...options, '--auth-root-authentication-method=normal'], {
    env,
  });
  const url = `mysql://root@127.0.0.1:${port}/test`;
  let exited, child;
  return {
    url,
    async start() {
      child = spawn(
        'mariadbd',
        [...options, `--port=${port}`, '--bind-address=127.0.0.1', `--socket=${path.join(folder, 'socket')}`],
        { env, stdio: 'ignore' },
      );
      exited = once(child, 'exit');
      await eventually(() =>
        mysql.createConnection(url).then(
          (connection) => connection.end().then(() => true),
          () => false,
        ),
      );
    },
    signal: (name) => child.kill(name),
    stop: () => (child.kill('SIGCONT'), child.kill(), exited),
  };
}

describeWithMariaDb('a database server that stops or freezes', () => {
  test('gives a clear 503, and everything works again when it is back', async () => {
    const storage = await newStorage({ database: 'sqlite' });
    const server = await privateMariaDb(storage.folder);
    await server.start();
    storage.environment.DATABASE_URL = server.url;
    const office = new TestOffice();
    try {
      await seedSampleCourt(await office.start({ storage }));
      const staff = await office.signIn('staff');
      const form = await staff.get('/admin/schedule/add');

      await server.stop();
      for (const page of [
        await form.submit(PLEA),
        await staff.get('/admin/schedule'),
        await office.visitor().get('/health'),
      ]) {
        expect([page.status, page.text('h1')]).toEqual([503, 'The database is not available']);
      }

      await server.start();
      expect((await form.submit(PLEA)).status).toBe(303);

      server.signal('SIGSTOP');
      expect((await office.visitor().get('/health')).status).toBe(503);
      server.signal('SIGCONT');
      expect((await office.visitor().get('/health')).status).toBe(200);
      await office.stop({ keepStorage: true });
    } finally {
      await server.stop();
      await storage.remove();
    }
  });
});

describeWithMariaDb('a deadlock with another client', () => {
  const office = useOffice({ database: 'mariadb' });

  test('is tried again', async () => {
    const id = await office.write((work) =>
      work.insert(Closing, { date: '2023-01-03', description: 'storm' }),
    );
    const other = await mysql.createConnection(office.storage.environment.DATABASE_URL);
    await other.query('START TRANSACTION');
    // InnoDB undoes the smaller of the two transactions.
    await other.query('UPDATE languages SET version = version + 1');
    await other.query("UPDATE closings SET description = 'theirs'");

    let [tries, theirs] = [0, undefined];
    await office.write(async (work) => {
      tries++;
      theirs ??= other
        .query('UPDATE write_lock SET revision = revision + 1')
        .then(() => other.query('COMMIT'));
      await work.updateWhere(Closing, { id }, { description: 'ours' });
    });
    await theirs.finally(() => other.end());
    expect([tries, await office.select('SELECT description FROM closings')]).toEqual([
      2,
      [{ description: 'ours' }],
    ]);
  });
});
