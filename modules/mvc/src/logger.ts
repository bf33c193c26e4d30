import fs from 'node:fs';
import pino from 'pino';
import { z } from 'zod';
import { section } from './config/configuration';

export const logSettings = section(
  'log',
  z.strictObject({ level: z.enum(['silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace']) }),
);

/** The part of pino that the application uses, as a class so that it can be autowired. */
export abstract class Logger {
  abstract debug(fields: object, message: string): void;
  abstract info(fields: object, message: string): void;
  abstract warn(fields: object, message: string): void;
  abstract error(fields: object, message: string): void;
}

/** Writes to standard error, which leaves standard output to what commands say. */
export function createLogger({ level }: { level: string }): Logger {
  // A failed query's error carries its parameters, so only these three properties are logged.
  const err = ({ name, message, stack }: Error): object => ({ name, message, stack });
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, serializers: { err } },
    { write: writeOrDrop },
  );
}

const FULL_PIPE_TRIES = 100;

/** Pino's own destination throws where the log's disk is full. A line that can't be written must cost only that line. */
function writeOrDrop(line: string): void {
  let rest = Buffer.from(line);
  for (let tries = 0; rest.length > 0 && tries < FULL_PIPE_TRIES;) {
    try {
      rest = rest.subarray(fs.writeSync(process.stderr.fd, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      tries++;
    }
  }
}
