import path from 'node:path';
import { Clock, Database, SYSTEM } from '#core';
import { Application, factory, Logger, Terminal, WebServer } from '#mvc';
import { applicationConfig } from '../../config/application.config';
import { Scheduler } from '../../modules/core/src/jobs/scheduler';
import { MailSender } from '../../modules/core/src/mail/mail-sender';
import { takeMailFrom } from './mailbox';
import { PASSWORD, seedSampleCourt } from './sample-court';
import { takeSnapshot } from './snapshot';
import { newStorage } from './storage';
import { Visitor } from './visitor';

/** Wednesday, May 10, 2023, at noon in New York. */
export const NOW = new Date('2023-05-10T16:00:00Z');

/** The whole application on a loopback port, with a clock that the test sets, and its log and terminal kept. */
export class TestOffice {
  now = NOW;
  logged = [];
  said = [];
  /** The sample court's ids, by name. */
  ids;
  application;
  storage;

  async start({ storage = undefined, modules = [], ...options } = {}) {
    this.storage = storage ?? (await newStorage(options));
    const log = (level) => (fields, message) => void this.logged.push({ level, message, ...fields });
    const services = [
      factory(Clock, () => ({ now: () => this.now })),
      factory(Logger, () => ({
        debug: log('debug'),
        info: log('info'),
        warn: log('warn'),
        error: log('error'),
      })),
      factory(Terminal, () => ({ say: (line) => this.said.push(line) })),
    ];
    class TestModule {
      name = 'test';
      getConfig = () => ({ services });
    }
    const config = { ...applicationConfig, modules: [...applicationConfig.modules, ...modules, TestModule] };
    this.application = await Application.load(config, this.storage.environment);
    await this.application.bootstrap();
    await this.get(WebServer).listen();
    return this;
  }

  async stop({ keepStorage = false } = {}) {
    await this.get(WebServer).close();
    await this.application.shutDown();
    if (!keepStorage) await this.storage.remove();
  }

  get(token) {
    return this.application.get(token);
  }

  get url() {
    return `http://127.0.0.1:${this.get(WebServer).port}`;
  }

  passMinutes(minutes) {
    this.now = new Date(this.now.getTime() + minutes * 60_000);
  }

  select(sql, parameters = []) {
    return this.get(Database).select(sql, parameters);
  }

  async count(table) {
    return (await this.select(`SELECT COUNT(*) AS count FROM ${table}`))[0].count;
  }

  write(change) {
    return this.get(Database).write(SYSTEM, change);
  }

  /** MariaDB commits whatever is under way when a table is altered, so this can't be part of a write there. */
  alterSchema(sql: string) {
    const { kind, reader } = this.get(Database);
    return kind === 'mariadb' ? reader.query(sql) : this.write((work) => work.housekeep(sql, []));
  }

  /** Sends the mail that is due, and returns what has gone since the last call. */
  async takeMail() {
    await this.get(MailSender).sendDue();
    return takeMailFrom(path.join(this.storage.environment.DATA_DIR, 'mail'));
  }

  runJobs() {
    return this.get(Scheduler).runDue();
  }

  visitor() {
    return new Visitor(this.url);
  }

  async signIn(username) {
    const visitor = this.visitor();
    const { status } = await visitor.signIn(username, PASSWORD);
    if (status !== 303) throw new Error(`${username} could not sign in: ${status}`);
    return visitor;
  }
}

/** One office for a file. Each test finds it as it began, and fails if a request ends in an error that it didn't take. */
export function useOffice({ seed = seedSampleCourt, ...options } = {}) {
  const office = new TestOffice();
  let restore;
  beforeAll(async () => {
    await office.start(options);
    office.ids = await seed(office);
    await office.runJobs();
    restore = await takeSnapshot(office.get(Database));
  });
  afterEach(async () => {
    const errors = office.logged.splice(0).filter(({ level }) => level === 'error');
    office.now = NOW;
    await restore();
    if (errors.length > 0) throw errors[0].err ?? new Error(errors[0].message);
  });
  afterAll(() => office.stop());
  return office;
}
