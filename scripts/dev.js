// Serves in the development environment, and builds and restarts whenever a source file changes.
const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const { setTimeout: sleep } = require('node:timers/promises');
const { sourceFingerprint, root } = require('./fingerprint');

const options = { cwd: root, stdio: 'inherit', env: { APP_ENV: 'development', ...process.env } };

async function main() {
  for (;;) {
    const serving = sourceFingerprint();
    const built = spawnSync(process.execPath, ['scripts/ready.js'], options).status === 0;
    const server =
      built && spawn(process.execPath, ['--enable-source-maps', 'bin/admin-cli', 'serve'], options);
    const stopped = server && once(server, 'exit');
    while (sourceFingerprint() === serving) await sleep(500);
    if (server) server.kill();
    await stopped;
  }
}

main();
