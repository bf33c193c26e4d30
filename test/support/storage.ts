import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import mysql from 'mysql2/promise';
import { stringify } from 'yaml';

export const describeWithMariaDb = (name, body) =>
  (process.env.TEST_MARIADB_URL ? describe : describe.skip)(`${name} (needs MariaDB)`, body);

export function temporaryFolder(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'office-test-'));
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(path.join(folder, name), typeof content === 'string' ? content : stringify(content));
  }
  return folder;
}

/** An empty database, data folder and configuration folder, and the environment that names them. */
export async function newStorage({ database = process.env.TEST_DATABASE, config = {} } = {}) {
  const folder = temporaryFolder({
    'global.yaml': {
      security: { bcryptCost: 4, evenPaceMs: 0 },
      log: { level: 'silent' },
      background: { enabled: false },
    },
    'local.yaml': config,
  });
  const name = database === 'mariadb' && `office_test_${randomBytes(6).toString('hex')}`;
  // Latin-1, as on an old server: our tables must not depend on the default.
  if (name) await onMariaDb(`CREATE DATABASE ${name} CHARACTER SET latin1`);
  return {
    folder,
    environment: {
      APP_ENV: 'testing',
      PORT: '0',
      CONFIG_DIR: folder,
      DATA_DIR: path.join(folder, 'data'),
      DATABASE_URL: name ? new URL(`/${name}`, process.env.TEST_MARIADB_URL).href : '',
    },
    configure: (local) => fs.writeFileSync(path.join(folder, 'local.yaml'), stringify(local)),
    async remove() {
      if (name) await onMariaDb(`DROP DATABASE ${name}`);
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}

async function onMariaDb(sql) {
  const connection = await mysql.createConnection(process.env.TEST_MARIADB_URL);
  await connection.query(sql).finally(() => connection.end());
}
