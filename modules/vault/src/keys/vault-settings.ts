import path from 'node:path';
import { z } from 'zod';
import { section } from '#mvc';

const file = z
  .string()
  .min(1)
  .transform((name) => path.resolve(name));

const apiPath = z.string().regex(/^\/[\w./-]+$/, 'Give the path that follows /v1, beginning with a slash');

const hashicorp = z.strictObject({
  address: z.url({ protocol: /^https$/, error: 'Give the server’s https:// address' }),
  certificateFile: file,
  privateKeyFile: file,
  authorityFile: file.optional(),
  /** Where to ask for a token that may read the key. */
  accessPath: apiPath,
  keyPath: apiPath,
});

export type HashiCorpSettings = z.output<typeof hashicorp>;

export const vaultSettings = section(
  'vault',
  z
    .strictObject({ keyFile: file.optional(), hashicorp: hashicorp.optional() })
    .refine(({ keyFile, hashicorp }) => !(keyFile && hashicorp), 'Give keyFile or hashicorp, but not both'),
);
