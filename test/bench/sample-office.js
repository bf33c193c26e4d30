const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const mysql = require('mysql2/promise');
const { Desk } = require('./desk');

const CLI = path.join(__dirname, '../../bin/admin-cli');

/** A database of sample events and a server for it. With `keptIn`, the database outlives the run, for the next. */
class SampleOffice {
  servers = [];

  constructor({ events, mariaDbUrl, keptIn }) {
    Object.assign(this, { events, mariaDbUrl, keptIn, size: `${events.toLocaleString('en-US')} events` });
    this.name = `office_bench_${keptIn ? 'kept' : process.pid}_${events}`;
    this.folder = path.resolve(keptIn ?? os.tmpdir(), `${this.name}_${mariaDbUrl ? 'mariadb' : 'sqlite'}`);
    this.env = {
      PATH: process.env.PATH,
      PORT: '0',
      DATA_DIR: this.folder,
      CONFIG_DIR: this.folder,
      DATABASE_URL: mariaDbUrl ? new URL(`/${this.name}`, mariaDbUrl).href : '',
    };
  }

  async open() {
    const passwordFile = path.join(this.folder, 'password');
    if (!fs.existsSync(passwordFile)) fs.writeFileSync(passwordFile, await this.seed());
    this.password = fs.readFileSync(passwordFile, 'utf8');
    this.server = await this.serve();
    this.manager = await this.signIn('manager');
  }

  async empty() {
    await this.remove();
    fs.mkdirSync(this.folder, { recursive: true });
    // The hundred desks of one measurement sign in from one address, under one name.
    fs.writeFileSync(
      path.join(this.folder, 'local.yaml'),
      'security: { signInLimit: { perNameAndAddress: 300 } }',
    );
    if (this.mariaDbUrl) await onMariaDb(this.mariaDbUrl, `CREATE DATABASE ${this.name}`);
  }

  async seed() {
    await this.empty();
    const words = [CLI, 'demo:seed', '--events', String(this.events)];
    return /demo-\w+/.exec(execFileSync(process.execPath, words, { env: this.env }))[0];
  }

  serve() {
    return this.start(CLI, 'serve');
  }

  async start(...words) {
    const log = fs.openSync(path.join(this.folder, 'log'), 'a');
    const child = spawn(process.execPath, words, { env: this.env, stdio: ['ignore', 'pipe', log] });
    const exited = once(child, 'exit');
    const server = { pid: child.pid, stop: () => (child.kill(), exited) };
    this.servers.push(server);
    const [url] = /http\S+/.exec(await Promise.race([once(child.stdout, 'data'), exited]));
    return { ...server, url };
  }

  signIn(username, server = this.server) {
    return Desk.signIn(server.url, username, this.password);
  }

  async execute(sql) {
    if (this.mariaDbUrl) return onMariaDb(this.env.DATABASE_URL, sql);
    require('better-sqlite3')(path.join(this.folder, 'office.sqlite')).exec(sql).close();
  }

  async close() {
    for (const server of this.servers) await server.stop();
    if (!this.keptIn) await this.remove();
  }

  async remove() {
    if (this.mariaDbUrl) await onMariaDb(this.mariaDbUrl, `DROP DATABASE IF EXISTS ${this.name}`);
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

async function onMariaDb(url, sql) {
  const connection = await mysql.createConnection(url);
  await connection.query(sql).finally(() => connection.end());
}

module.exports = { CLI, SampleOffice };
