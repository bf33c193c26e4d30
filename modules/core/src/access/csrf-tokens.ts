import { randomBytes } from 'node:crypto';
import { injectable, type Request } from '#mvc';
import { signedIn } from '../sessions/signed-in';
import { Signer } from '../sessions/signer';

const VISITOR_COOKIE = 'office.visitor';
const NOBODY = 0;

export type Issued = { readonly userId: number; readonly current: boolean };

/**
 * A token is a signed user id and nonce. The nonce is the session's or, on public forms, a cookie's, so that showing
 * one stores nothing. Once its session has ended, a token still proves whose form it was.
 */
@injectable()
export class CsrfTokens {
  constructor(private readonly signer: Signer) {}

  forUser(request: Request): string {
    const state = request.identity && request.session.get(signedIn);
    return state ? this.token(state.userId, state.nonce) : this.forVisitor(request);
  }

  forVisitor(request: Request): string {
    const known = request.cookie(VISITOR_COOKIE);
    const nonce = known && /^[\w-]{22}$/.test(known) ? known : randomBytes(16).toString('base64url');
    request.setCookie(VISITOR_COOKIE, nonce);
    return this.token(NOBODY, nonce);
  }

  /** Whose token the request carries (user 0 for a visitor's), and whether it is of this session or browser. */
  inspect(request: Request): Issued | undefined {
    const [user = '', nonce = '', signature = ''] = request.input('_csrf').split('.');
    if (!this.signer.verifies(signature, 'csrf', `${user}.${nonce}`)) return undefined;
    const userId = Number(user);
    const expected =
      userId === NOBODY
        ? request.cookie(VISITOR_COOKIE)
        : request.identity && request.session.get(signedIn)?.nonce;
    return { userId, current: nonce === expected };
  }

  private token(userId: number, nonce: string): string {
    return `${userId}.${nonce}.${this.signer.sign('csrf', `${userId}.${nonce}`)}`;
  }
}
