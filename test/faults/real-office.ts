import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { newStorage, PASSWORD, seedSampleCourt, serve, SmtpServer, TestOffice, Visitor } from '#test';

/** The sample court in a database, for real server processes to serve. `inspector` looks in from this process. */
export function useRealOffice(options = {}) {
  const real = { smtp: new SmtpServer(), inspector: undefined, storage: undefined, servers: [] };

  real.serve = async (environment = {}, wrapper = []) => {
    const server = await serve({ ...real.storage.environment, ...environment }, wrapper);
    real.servers.push(server);
    return server;
  };

  beforeEach(async () => {
    const config = {
      modules: { mailing: path.join(__dirname, 'mailing-module.js') },
      mail: { smtpUrl: await real.smtp.listen() },
    };
    real.storage = await newStorage({ ...options, config });
    real.inspector = await new TestOffice().start({ storage: real.storage });
    await seedSampleCourt(real.inspector);
    real.storage.configure({ ...config, background: { enabled: true }, backups: { nightly: false } });
  });

  afterEach(async () => {
    for (const server of real.servers.splice(0)) await server.stop('SIGKILL');
    await real.inspector.stop();
    await real.smtp.close();
    real.smtp.reset();
  });
  return real;
}

export async function signInTo({ url }) {
  const visitor = new Visitor(url);
  await visitor.signIn('staff', PASSWORD);
  return visitor;
}

/** An event that raises no warning, whatever today is, and differs from every other. */
export function numberedEvent(number) {
  return {
    date: '3/15/2100',
    time: '',
    docket: `20cr${number}`,
    defendants: [`First ${number}`, `Second ${number}`],
    interpreters: 'Núñez',
    comments: `Write ${number}`,
  };
}

export async function eventually(isSo) {
  for (let tries = 0; tries < 600; tries++) {
    if (await isSo()) return;
    await sleep(100);
  }
  throw new Error(`This never came true: ${isSo}`);
}
