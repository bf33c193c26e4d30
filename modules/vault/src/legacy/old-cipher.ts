import { createDecipheriv, createHmac, pbkdf2Sync, timingSafeEqual } from 'node:crypto';

/** A MAC in hex, then the IV and the ciphertext in base64. */
const ENCRYPTED = /^([0-9a-f]{64})([A-Za-z0-9+/]{43,}=*)$/;

const [IV_BYTES, KEY_BYTES, ITERATIONS] = [16, 32, 5000];

export function isEncrypted(stored: string): boolean {
  return ENCRYPTED.test(stored);
}

/** Opens a value that laminas-crypt's block cipher made. Undefined if the secret is wrong or the value damaged. */
export function decryptOld(stored: string, secret: Buffer): string | undefined {
  const [, mac, encoded = ''] = ENCRYPTED.exec(stored) ?? [];
  if (!mac) return undefined;
  const bytes = Buffer.from(encoded, 'base64');
  const iv = bytes.subarray(0, IV_BYTES);
  const keys = pbkdf2Sync(secret, iv, ITERATIONS, 2 * KEY_BYTES, 'sha256');
  const expected = createHmac('sha256', keys.subarray(KEY_BYTES)).update('aes').update(bytes).digest();
  if (!timingSafeEqual(expected, Buffer.from(mac, 'hex'))) return undefined;

  const decipher = createDecipheriv('aes-256-cbc', keys.subarray(0, KEY_BYTES), iv);
  return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES)), decipher.final()]).toString('utf8');
}
