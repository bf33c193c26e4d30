const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const mysql = require('mysql2/promise');

const CLI = path.join(__dirname, '../../bin/admin-cli');

/** Fills a new database with a sample office, hands it to `use`, and then removes it and stops its servers. */
async function withSampleOffice({ events, mariaDbUrl }, use) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'office-bench-'));
  const name = `office_bench_${process.pid}`;
  const mariaDb = mariaDbUrl && (await mysql.createConnection(mariaDbUrl));
  const env = {
    PATH: process.env.PATH,
    PORT: '0',
    DATA_DIR: folder,
    CONFIG_DIR: folder,
    DATABASE_URL: mariaDb ? new URL(`/${name}`, mariaDbUrl).href : '',
  };
  const children = [];

  async function start(...words) {
    const log = fs.openSync(path.join(folder, 'log'), 'a');
    const child = spawn(process.execPath, words, { env, stdio: ['ignore', 'pipe', log] });
    children.push({ child, exited: once(child, 'exit') });
    return /http\S+/.exec(await once(child.stdout, 'data'))[0];
  }

  try {
    if (mariaDb) await mariaDb.query(`CREATE DATABASE ${name}`);
    const [password] = /demo-\w+/.exec(
      execFileSync(process.execPath, [CLI, 'demo:seed', '--events', String(events)], { env }),
    );
    const url = await start(CLI, 'serve');
    return await use({ url, cookie: await signIn(url, 'manager', password), start });
  } finally {
    for (const { child, exited } of children) await (child.kill(), exited);
    if (mariaDb) await mariaDb.query(`DROP DATABASE ${name}`).finally(() => mariaDb.end());
    fs.rmSync(folder, { recursive: true });
  }
}

async function signIn(url, identity, password) {
  const cookiesOf = (response) =>
    response.headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; ');
  const form = await fetch(`${url}/login`);
  const [, _csrf] = /name="_csrf" value="(.+?)"/.exec(await form.text());
  const body = new URLSearchParams({ _csrf, identity, password });
  return cookiesOf(
    await fetch(`${url}/login`, {
      method: 'POST',
      body,
      headers: { cookie: cookiesOf(form) },
      redirect: 'manual',
    }),
  );
}

module.exports = { withSampleOffice };
