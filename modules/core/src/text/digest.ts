import { createHash } from 'node:crypto';

/** What is stored in place of a token, so that reading the database opens nothing. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
