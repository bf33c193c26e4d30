import type { Request } from '#mvc';

/** Every cookie travels with every request, and the server refuses headers that grow too long. */
const MAX_LENGTH = 500;

/** A query to come back to. It is kept in a cookie and not the session, so that viewing a page writes nothing. */
export class LastQuery {
  constructor(private readonly cookie: string) {}

  remember(request: Request, query: Record<string, string>): void {
    const text = `${request.user.id}?${new URLSearchParams(query).toString()}`;
    request.setCookie(this.cookie, text.length > MAX_LENGTH ? undefined : text);
  }

  /** Its query string, unless it was someone else's. */
  recall(request: Request): string | undefined {
    const [userId, query] = request.cookie(this.cookie)?.split('?') ?? [];
    return userId === String(request.user.id) && query?.includes('=') ? query : undefined;
  }

  forget(request: Request): void {
    request.setCookie(this.cookie, undefined);
  }
}

/** The user's last search, to which the menu's link returns. */
export const lastSearch = new LastQuery('office.last-search');
