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
  return pino({ level, timestamp: pino.stdTimeFunctions.isoTime, serializers: { err } }, pino.destination(2));
}
