import type { Request } from '#mvc';

export interface Page<T> {
  readonly items: readonly T[];
  readonly total: number;
  readonly number: number;
  readonly last: number;
  readonly previousUrl: string | undefined;
  readonly nextUrl: string | undefined;
  /** Set where counting stopped at `total`, and there are more. */
  readonly countAllUrl?: string;
}

type Load<T> = (range: { skip: number; take: number }) => readonly T[] | Promise<readonly T[]>;

export interface LongList<T> {
  /** How far it is quick to count. It is always counted to the end of the page that is shown. */
  readonly countsUpTo: number;
  /** It may stop at `limit`. */
  count(limit: number | undefined): Promise<number>;
  readonly slice: Load<T>;
}

const PAGE_SIZE = 40;
const LAST_PAGE = 1_000_000;

/** The page that the request's `page` asks for, or the nearest that exists. */
export async function pageOf<T>(
  request: Request,
  total: number,
  load: Load<T>,
  size = PAGE_SIZE,
): Promise<Page<T>> {
  const last = Math.max(1, Math.ceil(total / size));
  const number = Math.min(last, numberAskedBy(request));
  const urlOf = (page: number): string | undefined =>
    page >= 1 && page <= last ? urlWith(request, 'page', String(page)) : undefined;
  const items = await load({ skip: (number - 1) * size, take: size });
  return { items, total, number, last, previousUrl: urlOf(number - 1), nextUrl: urlOf(number + 1) };
}

/** For a list that grows for as long as the office exists. Unless asked to, it counts only so far. */
export async function pageOfLongList<T>(
  request: Request,
  list: LongList<T>,
  size = PAGE_SIZE,
): Promise<Page<T>> {
  const limit =
    request.input('count') === 'all'
      ? undefined
      : Math.max(list.countsUpTo, numberAskedBy(request) * size) + 1;
  const found = await list.count(limit);
  const page = await pageOf(request, found, (range) => list.slice(range), size);
  return found === limit
    ? { ...page, total: found - 1, countAllUrl: urlWith(request, 'count', 'all') }
    : page;
}

function numberAskedBy(request: Request): number {
  return Math.min(LAST_PAGE, Math.max(1, Number.parseInt(request.input('page'), 10) || 1));
}

function urlWith(request: Request, name: string, value: string): string {
  const query = new URLSearchParams(request.url.split('?')[1]);
  query.set(name, value);
  return `${request.path}?${query.toString()}`;
}
