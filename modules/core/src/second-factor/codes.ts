import { randomInt } from 'node:crypto';
import { createRequire } from 'node:module';
import { Secret, TOTP } from 'otpauth';
import type * as QrCode from 'qrcode';
import { digestOf } from '../text/digest';

const STEP_MS = 30_000;
const RECOVERY_CODES = 10;
/** Without the letters and digits that are mistaken for each other. */
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';

export function newSecret(): string {
  return new Secret({ size: 20 }).base32;
}

export function isSecret(text: string): boolean {
  return /^[A-Z2-7]{32}$/.test(text);
}

/** The QR code for the app, as a data URL. Its library is loaded on first use, to keep it out of every start. */
export function enrolmentPicture(secret: string, label: string): Promise<string> {
  const { toDataURL } = createRequire(__filename)('qrcode') as typeof QrCode;
  return toDataURL(new TOTP({ issuer: 'Interpreters Office', label, secret }).toString());
}

export function isAppCode(typed: string): boolean {
  return /^\d{6}$/.test(plain(typed));
}

/** The half minute that a code belongs to, if that is the present one or next to it. */
export function stepOf(typed: string, secret: string, now: Date): number | undefined {
  if (!isAppCode(typed)) return undefined;
  const token = plain(typed);
  const drift = new TOTP({ secret }).validate({ token, timestamp: now.getTime(), window: 1 });
  return drift === null ? undefined : Math.floor(now.getTime() / STEP_MS) + drift;
}

/** Each is too long to guess, even from its digest. */
export function newRecoveryCodes(): string[] {
  const group = (): string =>
    Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
  return Array.from({ length: RECOVERY_CODES }, () => Array.from({ length: 4 }, group).join('-'));
}

export function recoveryDigest(typed: string): string {
  return digestOf(plain(typed));
}

function plain(typed: string): string {
  return typed.replace(/[\s-]/g, '').toLowerCase();
}
