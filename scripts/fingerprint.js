const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const BUILD_STAMP = 'dist/.built-from';

function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(fs.readFileSync(path.join(root, file)));
  return hash.digest('hex');
}

function sourceFingerprint() {
  const sources = ['api', 'modules']
    .flatMap((folder) =>
      fs.readdirSync(path.join(root, folder), { recursive: true }).map((file) => path.join(folder, file)),
    )
    .filter((file) => /\.(ts|ejs|css)$/.test(file) && file.split(path.sep)[2] !== 'test')
    .sort();
  return fingerprint([...sources, 'config/application.config.ts', 'package-lock.json', 'scripts/build.js']);
}

module.exports = { fingerprint, sourceFingerprint, root, BUILD_STAMP };
