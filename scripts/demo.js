// Serves a new sample office, made around today's date, from a folder of its own.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('./fingerprint');

const folder = path.resolve(process.env.DATA_DIR || path.join(root, 'data'), 'demo');
// The installer's local files may name the real database, so the demo reads none of them.
Object.assign(process.env, { DATA_DIR: folder, CONFIG_DIR: folder });
delete process.env.DATABASE_URL;
delete process.env.SMTP_URL;
process.env.LOG_LEVEL ||= 'warn';

async function main() {
  const { runCli } = require('../dist/modules/mvc');
  const { applicationConfig } = require('../dist/config/application.config');
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  process.exitCode =
    (await runCli(applicationConfig, ['demo:seed'])) || (await runCli(applicationConfig, ['serve']));
}

main();
