import type { Request } from '#mvc';

const COOKIE = 'office.wanted';
/** Browsers drop a cookie of more than 4 KB. */
const MAX_URL_LENGTH = 1000;

export function rememberPageWanted(request: Request): void {
  request.setCookie(
    COOKIE,
    request.url.length <= MAX_URL_LENGTH ? request.url : request.path.slice(0, MAX_URL_LENGTH),
  );
}

export function takePageWanted(request: Request): string | undefined {
  const url = request.cookie(COOKIE);
  request.setCookie(COOKIE, undefined);
  return url;
}
