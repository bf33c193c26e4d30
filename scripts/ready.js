// Installs and builds whatever is missing or out of date. It runs on a fresh clone, so it uses Node's own modules only.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { fingerprint, sourceFingerprint, root, BUILD_STAMP } = require('./fingerprint');

const INSTALL_STAMP = 'node_modules/.installed-from';

function run(doing, command) {
  console.log(`${doing}…`);
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true });
  if (status === 0) return;
  console.error(`${doing} failed. The reason is above.`);
  process.exit(1);
}

const stamped = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined);

function packagesAreInstalled() {
  return spawnSync('npm ls --include=dev', { stdio: 'ignore', shell: true }).status === 0;
}

process.chdir(root);

const lock = fingerprint(['package-lock.json']);
if (stamped(INSTALL_STAMP) !== lock) {
  if (!packagesAreInstalled()) run('Installing packages (a few minutes, once)', 'npm ci --include=dev');
  fs.writeFileSync(INSTALL_STAMP, lock);
}
if (stamped(BUILD_STAMP) !== sourceFingerprint()) run('Building', 'npm run --silent build');
