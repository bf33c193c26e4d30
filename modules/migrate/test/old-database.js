// Makes a database of the predecessor's on the tests' MariaDB. The sample office in it is invented.
const { randomBytes } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { gunzipSync } = require('node:zlib');
const mysql = require('mysql2/promise');

const fixture = (name) => fs.readFileSync(path.join(__dirname, 'fixtures', name));

/** Rows by table. */
const sampleOffice = () => JSON.parse(gunzipSync(fixture('sample-office.json.gz')));

const expected = JSON.parse(fixture('sample-office.expected.json'));

async function newOldDatabase(tables = sampleOffice()) {
  const name = `office_old_${randomBytes(6).toString('hex')}`;
  const server = process.env.TEST_MARIADB_URL;
  const connection = await mysql.createConnection({ uri: server, multipleStatements: true });
  const query = async (sql, values) => (await connection.query(sql, values))[0];
  const insert = (table, rows) =>
    query('INSERT INTO ?? (??) VALUES ?', [table, Object.keys(rows[0]), rows.map(Object.values)]);

  // As lax as the old servers were, which took zero dates and filled in missing values.
  await query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4; USE ${name}; SET sql_mode = ''`);
  await query(fixture('old-tables.sql').toString());
  for (const [table, rows] of Object.entries(tables)) if (rows.length > 0) await insert(table, rows);
  return {
    name,
    url: new URL(`/${name}`, server).href,
    query,
    insert,
    remove: () => query(`DROP DATABASE ${name}`).finally(() => connection.end()),
  };
}

module.exports = { expected, newOldDatabase, sampleOffice };
