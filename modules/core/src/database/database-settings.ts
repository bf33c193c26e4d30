import path from 'node:path';
import { z } from 'zod';
import { ExtensionPoint, section } from '#mvc';
import type { MigrationInterface } from 'typeorm';

export const dataDirectorySetting = section(
  'dataDirectory',
  z
    .string()
    .min(1)
    .transform((directory) => path.resolve(directory)),
);

export const databaseSettings = section(
  'database',
  z.strictObject({
    url: z
      .url({ protocol: /^(mysql|mariadb)$/, error: 'Give a URL such as mysql://user:password@host/database' })
      .regex(/^\w+:\/\/[^/]+\/[^/?]/, 'End the URL with the name of the database')
      .optional(),
  }),
);

export type EntityClass<T = object> = new () => T;

export const entities = new ExtensionPoint<EntityClass>({ keptWhenOff: true });
export const migrations = new ExtensionPoint<new () => MigrationInterface>({ keptWhenOff: true });
