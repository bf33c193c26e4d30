import type { Account } from '#core';

export interface DormancyReason {
  readonly reason: 'dormant' | 'mail refused';
  readonly since: Date;
  /** Whether it is sure enough for the job to act on. */
  readonly isCertain: boolean;
}

const DAY_MS = 24 * 60 * 60_000;
/** A mail server that is set up wrongly refuses everybody, and the office needs time to notice. */
export const REFUSAL_GRACE_DAYS = 14;

/** Why an account seems to have nobody behind it. `refusedAt` is when its last mail was refused, if it was. */
export function dormancyReasonsOf(
  account: Account,
  refusedAt: Date | undefined,
  dormantDays: number,
  now: Date,
): DormancyReason[] {
  if (account.disabledAt) return [];
  const { createdAt, lastLoginAt, keptAt } = account;
  const lastSign = new Date(
    Math.max(...[createdAt, lastLoginAt, keptAt].map((date) => date?.getTime() ?? 0)),
  );
  const daysSince = (date: Date): number => (now.getTime() - date.getTime()) / DAY_MS;

  const found: DormancyReason[] = [];
  if (daysSince(lastSign) >= dormantDays)
    found.push({ reason: 'dormant', since: lastLoginAt ?? createdAt, isCertain: true });
  if (refusedAt && (!keptAt || refusedAt > keptAt)) {
    const isCertain = refusedAt >= lastSign && daysSince(refusedAt) >= REFUSAL_GRACE_DAYS;
    found.push({ reason: 'mail refused', since: refusedAt, isCertain });
  }
  return found;
}
