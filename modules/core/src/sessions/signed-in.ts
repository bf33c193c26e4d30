import { SessionKey } from '#mvc';

export interface SignedIn {
  readonly userId: number;
  /** Ties CSRF tokens to this session. */
  readonly nonce: string;
  readonly activeAt: number;
}

export const signedIn = new SessionKey<SignedIn>('signedIn');

/** The password was right, and the second factor is still to come. */
export interface AwaitingCode {
  readonly userId: number;
  readonly since: number;
}

export const awaitingCode = new SessionKey<AwaitingCode>('awaitingCode');
