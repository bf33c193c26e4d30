import { HttpError, NotFound, Refusal, TooOften, Unusable } from '../errors';

const DOMAIN_STATUSES = [
  [NotFound, 404],
  [Refusal, 409],
  [Unusable, 422],
  [TooOften, 429],
] as const;

/** The one place where an error becomes a status. Express and its body parser mark the client's mistakes themselves. */
export function statusOf(error: unknown): number {
  if (error instanceof HttpError) return error.status;
  const status =
    DOMAIN_STATUSES.find(([kind]) => error instanceof kind)?.[1] ??
    (error as { status?: unknown } | undefined)?.status;
  return typeof status === 'number' && status >= 400 && status < 500 ? status : 500;
}
