import { SessionKey } from '#mvc';

export interface SignedIn {
  readonly userId: number;
  /** Ties CSRF tokens to this session. */
  readonly nonce: string;
  readonly activeAt: number;
}

export const signedIn = new SessionKey<SignedIn>('signedIn');
