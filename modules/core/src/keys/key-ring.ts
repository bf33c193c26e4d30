import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { KeyProblem } from './key-source';

const ALGORITHM = 'aes-256-gcm';
const [KEY_BYTES, KEY_ID_BYTES, NONCE_BYTES, TAG_BYTES] = [32, 6, 12, 16];

/** Format, key id, nonce, ciphertext and tag. In hex, where every value has one spelling. */
const SEALED = /^v1\.([0-9a-f]{12})\.([0-9a-f]{24})\.((?:[0-9a-f]{2})+)\.([0-9a-f]{32})$/;

export function keyIdOf(sealed: string): string | undefined {
  return SEALED.exec(sealed)?.[1];
}

/** Seals with the newest key, and opens with any. A value opens only for the `place` that it was sealed for. */
export class KeyRing {
  readonly currentId: string;
  private readonly current: Buffer;
  private readonly keys: ReadonlyMap<string, Buffer>;

  /** The same secrets give other keys for another `use`. Stored values depend on it. */
  constructor(use: string, newest: string, earlier: readonly string[]) {
    [this.currentId, this.current] = keyFrom(use, newest);
    this.keys = new Map([newest, ...earlier].map((secret) => keyFrom(use, secret)));
  }

  has(keyId: string | undefined): boolean {
    return this.keys.has(keyId ?? '');
  }

  seal(plaintext: string, place: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(ALGORITHM, this.current, nonce).setAAD(Buffer.from(place));
    const ciphertext = Buffer.concat([cipher.update(plaintext, 'utf8'), cipher.final()]);
    const parts = [nonce, ciphertext, cipher.getAuthTag()].map((part) => part.toString('hex'));
    return ['v1', this.currentId, ...parts].join('.');
  }

  open(sealed: string, place: string): string | KeyProblem {
    const damaged = 'It has been altered or damaged, and must be entered again.';
    const [, keyId, nonce = '', ciphertext = '', tag = ''] = SEALED.exec(sealed) ?? [];
    if (!keyId) return new KeyProblem(damaged);
    const key = this.keys.get(keyId);
    if (!key) return new KeyProblem(`It was encrypted with key ${keyId}, which is missing.`);

    const decipher = createDecipheriv(ALGORITHM, key, Buffer.from(nonce, 'hex'), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAAD(Buffer.from(place)).setAuthTag(Buffer.from(tag, 'hex'));
    try {
      return Buffer.concat([decipher.update(ciphertext, 'hex'), decipher.final()]).toString('utf8');
    } catch {
      return new KeyProblem(damaged);
    }
  }
}

function keyFrom(use: string, secret: string): [id: string, key: Buffer] {
  const derive = (purpose: string, bytes: number): Buffer =>
    Buffer.from(hkdfSync('sha256', secret, '', `interpreters-office ${use} ${purpose}`, bytes));
  return [derive('key id', KEY_ID_BYTES).toString('hex'), derive('key', KEY_BYTES)];
}
