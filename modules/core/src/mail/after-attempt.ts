import type { Rejection } from './rejection';
import type { OutgoingMail } from './outgoing-mail';

/** Minutes to wait after each try. The last repeats. */
const BACKOFF = [1, 2, 5, 15, 30, 60];
/** About five days, which is as long as mail servers try among themselves. */
const MAX_ATTEMPTS = 125;
/** Seldom enough that a wrong password locks no account. */
const HELD_MINUTES = 60;
const ERROR_LENGTH = 500;

/** What becomes of a mail once a try has ended with these rejections. A refused copy alone doesn't fail it. */
export function afterAttempt(
  mail: OutgoingMail,
  rejections: readonly Rejection[],
  now: Date,
): Partial<OutgoingMail> {
  const isFinal = ({ kind }: Rejection): boolean => kind === 'recipient' || kind === 'message';
  const final = rejections.find(
    (each) => isFinal(each) && each.address.toLowerCase() === mail.toAddress.toLowerCase(),
  );
  const open = rejections.filter((each) => !isFinal(each));
  const hold =
    (['login', 'sender'] as const).find((kind) => !final && open.some((each) => each.kind === kind)) ?? '';
  // Tries that only the administrator could have made succeed don't bring a mail nearer to being given up.
  const attempts = hold ? Math.max(mail.attempts, 1) : mail.attempts + 1;
  const reasons = [...new Set(rejections.map(({ reason }) => reason))].join('; ');
  const common: Partial<OutgoingMail> = {
    attempts,
    hold,
    pending: (final ? rejections : open).map(({ address }) => address),
    lastError: withoutLinks(reasons).slice(0, ERROR_LENGTH),
  };
  if (hold || (!final && open.length > 0 && attempts < MAX_ATTEMPTS)) {
    const minutes = hold ? HELD_MINUTES : (BACKOFF[Math.min(attempts, BACKOFF.length) - 1] ?? 1);
    return { ...common, nextAttemptAt: new Date(now.getTime() + minutes * 60_000) };
  }
  const hasArrived = !final && open.every(({ address }) => address !== mail.toAddress);
  if (hasArrived) return { ...common, status: 'sent', finishedAt: now, secretLinks: [] };
  return { ...common, status: final?.kind === 'recipient' ? 'refused' : 'failed', finishedAt: now };
}

/** A spam filter's answer may quote the mail's link. */
function withoutLinks(text: string): string {
  return text.replace(/https?:\/\/\S+/g, '(link)');
}
