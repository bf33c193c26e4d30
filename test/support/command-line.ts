import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { packageRoot } from '#mvc';

/** `wrapper` is a command that runs the rest of its arguments. */
export function spawnCli(environment, words, wrapper = []) {
  const env = { PATH: process.env.PATH, TZ: process.env.TZ, ...environment };
  const [program, ...rest] = [
    ...wrapper,
    process.execPath,
    path.join(packageRoot, 'bin/admin-cli'),
    ...words,
  ];
  return spawn(program, rest, { env });
}

/** Runs the built command line in a process of its own. */
export async function adminCli(environment, words, input = '') {
  const child = spawnCli(environment, words);
  child.stdin.end(input);
  const [out, error, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { status, out, error };
}

/** Starts `serve`, and resolves once it listens. */
export function serve(environment, wrapper = []) {
  const child = spawnCli(environment, ['serve'], wrapper);
  const exited = once(child, 'exit');
  const stop = async (signal = 'SIGTERM') => (child.kill(signal), (await exited)[0]);
  let out = '';
  child.stderr.on('data', (chunk) => (out += chunk));
  return new Promise((resolve, reject) => {
    exited.then(() => reject(new Error(`The server stopped: ${out}`)));
    child.stdout.on('data', (chunk) => {
      const [, url] = /Listening on (\S+)\n/.exec((out += chunk)) ?? [];
      if (url) resolve({ url, out, stop, pid: child.pid, log: () => out });
    });
  });
}
