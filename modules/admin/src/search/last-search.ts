import type { Request } from '#mvc';

/** A cookie and not the session, so that viewing a page writes nothing. */
const COOKIE = 'office.last-search';

/** The user's last search, to which the menu's link returns. */
export const lastSearch = {
  remember(request: Request, query: Record<string, string>): void {
    request.setCookie(COOKIE, `${request.user.id}?${new URLSearchParams(query).toString()}`);
  },

  /** Its query string, unless it was someone else's. */
  recall(request: Request): string | undefined {
    const [userId, query] = request.cookie(COOKIE)?.split('?') ?? [];
    return userId === String(request.user.id) && query?.includes('=') ? query : undefined;
  },

  forget(request: Request): void {
    request.setCookie(COOKIE, undefined);
  },
};
