import type { Rejection } from './mail-transport';
import type { OutgoingMail } from './outgoing-mail';

/** Minutes to wait after each try. The last repeats. */
const BACKOFF = [1, 2, 5, 15, 30, 60];
/** About five days, which is as long as mail servers try among themselves. */
const MAX_ATTEMPTS = 125;
const ERROR_LENGTH = 500;

/** What becomes of a mail once a try has ended with these rejections. A refused copy alone doesn't fail it. */
export function afterAttempt(
  mail: OutgoingMail,
  rejections: readonly Rejection[],
  now: Date,
): Partial<OutgoingMail> {
  const attempts = mail.attempts + 1;
  const isTheRecipient = ({ address }: Rejection): boolean =>
    address.toLowerCase() === mail.toAddress.toLowerCase();
  const final = rejections.find((rejection) => rejection.kind !== 'later' && isTheRecipient(rejection));
  const later = rejections.filter(({ kind }) => kind === 'later');
  const common = {
    attempts,
    pending: (final ? rejections : later).map(({ address }) => address),
    lastError: withoutLinks([...new Set(rejections.map(({ reason }) => reason))].join('; ')).slice(
      0,
      ERROR_LENGTH,
    ),
  };
  if (!final && later.length > 0 && attempts < MAX_ATTEMPTS) {
    const minutes = BACKOFF[Math.min(attempts, BACKOFF.length) - 1] ?? 1;
    return { ...common, nextAttemptAt: new Date(now.getTime() + minutes * 60_000) };
  }
  const status = final?.kind === 'recipient' ? 'refused' : final || later.length > 0 ? 'failed' : 'sent';
  return { ...common, status, finishedAt: now, secretLinks: [] };
}

/** A spam filter's answer may quote the mail's link. */
function withoutLinks(text: string): string {
  return text.replace(/https?:\/\/\S+/g, '(link)');
}
