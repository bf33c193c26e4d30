// Finds the parts that some suites need, and leaves them in the environment for the test processes.
const fs = require('node:fs');
const path = require('node:path');
const mysql = require('mysql2/promise');

function findChromium() {
  // The headless shell is the same browser without its windows, and much the quicker.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)),
  );
  return (process.env.TEST_CHROMIUM ? [process.env.TEST_CHROMIUM] : onPath).find(fs.existsSync);
}

async function findMariaDb() {
  const url = process.env.TEST_MARIADB_URL || 'mysql://root@127.0.0.1:3306';
  try {
    await (await mysql.createConnection({ uri: url, connectTimeout: 3000 })).end();
    return url;
  } catch (error) {
    if (process.env.TEST_DATABASE === 'mariadb')
      throw new Error(`TEST_DATABASE is mariadb, but it did not answer: ${error.message}`);
  }
}

module.exports = async () => {
  process.env.TEST_CHROMIUM = findChromium() ?? '';
  process.env.TEST_MARIADB_URL = (await findMariaDb()) ?? '';
};
