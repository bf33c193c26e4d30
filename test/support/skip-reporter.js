const path = require('node:path');

/** Ends the run by saying what did not run, and why. With TEST_SKIPS=fail, a skip fails it. */
module.exports = class SkipReporter {
  onRunComplete(_, { testResults }) {
    const skipped = testResults.flatMap(({ testFilePath, testResults: tests }) =>
      tests
        .filter(({ status }) => ['pending', 'todo'].includes(status))
        .map(
          ({ ancestorTitles, title }) =>
            `  ${path.relative('.', testFilePath)}: ${ancestorTitles[0] ?? title}`,
        ),
    );
    const isOnMariaDb = process.env.TEST_DATABASE === 'mariadb';
    const lines = [
      `\nRan on ${isOnMariaDb ? 'MariaDB' : 'SQLite. TEST_DATABASE=mariadb runs the same tests on MariaDB'}.`,
    ];
    if (skipped.length > 0) {
      lines.push('SKIPPED:', ...new Set(skipped));
      if (!process.env.TEST_CHROMIUM)
        lines.push('Chromium was not found. Install it, or set TEST_CHROMIUM to its path.');
      if (!process.env.TEST_MARIADB_URL)
        lines.push('MariaDB did not answer. Set TEST_MARIADB_URL to mysql://user:password@host.');
      if (process.env.TEST_SKIPS === 'fail') this.error = new Error('Tests were skipped.');
    }
    process.stderr.write(`${lines.join('\n')}\n`);
  }

  getLastError() {
    return this.error;
  }
};
