import fs from 'node:fs';
import path from 'node:path';
import { ModuleManager } from '#mvc';
import { expected } from './old-database';

/** Runs `import:legacy` in the office's own process, and returns what it printed. */
export async function moveIn(office, url, { secret = expected.vaultSecret, ...options } = {}) {
  const file = path.join(office.storage.folder, 'old-secret');
  fs.writeFileSync(file, `${secret}\n`);
  const commands = office.get(ModuleManager).collect('commands');
  office.said.length = 0;
  await commands
    .find(({ name }) => name === 'import:legacy')
    .run((token) => office.get(token), {
      arguments: [url],
      options: { timeZone: expected.timeZone, vaultSecretFile: secret ? file : undefined, ...options },
    });
  return [...office.said];
}

export function odditiesIn(lines) {
  const first = lines.findIndex((line) => line.startsWith('Oddities')) + 1;
  return lines.slice(first, lines.indexOf('', first)).map((line) => line.trim());
}

/** The closing table, as [rows, added, merged, left out] by old table. */
export function countsIn(lines) {
  const rows = lines.slice(lines.findIndex((line) => line.startsWith('Old table')) + 1);
  const cells = rows.map((line) => line.replace(/(?<=\d),/g, '').split(/ {2,}/));
  return Object.fromEntries(cells.map((row) => [row[0], [row[1], ...row.slice(-3)].map(Number)]));
}

export async function signedIn(office, identity) {
  const visitor = office.visitor();
  const { password } = expected.logins.find((login) => login.identity === identity);
  expect((await visitor.signIn(identity, password)).status).toBe(303);
  return visitor;
}
