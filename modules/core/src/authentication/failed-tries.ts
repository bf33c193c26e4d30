import type { Request } from '#mvc';

/** The browser keeps this count, and not the account, so that a warning says nothing of who has one. */
const COOKIE = 'office.failed-tries';

/** Returns how many sign-ins in a row have now failed in this browser. */
export function countFailedTry(request: Request): number {
  const earlier = request.cookie(COOKIE) ?? '';
  const tries = (/^\d{1,4}$/.test(earlier) ? Number(earlier) : 0) + 1;
  request.setCookie(COOKIE, String(tries));
  return tries;
}

export function forgetFailedTries(request: Request): void {
  request.setCookie(COOKIE, undefined);
}
