import type { Request } from '#mvc';

export interface Page<T> {
  readonly items: readonly T[];
  readonly total: number;
  readonly number: number;
  readonly last: number;
  readonly previousUrl: string | undefined;
  readonly nextUrl: string | undefined;
}

/** The page that the request's `page` asks for, or the nearest that exists. */
export async function pageOf<T>(
  request: Request,
  total: number,
  load: (range: { skip: number; take: number }) => readonly T[] | Promise<readonly T[]>,
  size = 40,
): Promise<Page<T>> {
  const last = Math.max(1, Math.ceil(total / size));
  const number = Math.min(last, Math.max(1, Number.parseInt(request.input('page'), 10) || 1));
  const urlOf = (page: number): string | undefined => {
    const query = new URLSearchParams(request.url.split('?')[1]);
    query.set('page', String(page));
    return page >= 1 && page <= last ? `${request.path}?${query.toString()}` : undefined;
  };
  const items = await load({ skip: (number - 1) * size, take: size });
  return { items, total, number, last, previousUrl: urlOf(number - 1), nextUrl: urlOf(number + 1) };
}
