export interface Credentials {
  readonly identity: string;
  readonly password: string;
  readonly address: string;
}

export type Verdict =
  | { readonly outcome: 'accepted'; readonly userId: number }
  | { readonly outcome: 'refused'; readonly reason: string; readonly userId?: number }
  | { readonly outcome: 'throttled' };

/** Judges a sign-in. Alias it to another class to sign in against a directory, say. */
export abstract class AuthenticationAdapter {
  abstract authenticate(credentials: Credentials): Promise<Verdict>;
}
