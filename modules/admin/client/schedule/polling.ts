import { create, one } from '../../../core/client/lib/dom';
import { moves } from './moves';
import { swap } from './swap';

const INTERVAL_MS = 2500;
const TIMEOUT_MS = 10_000;
/** One lost poll is nobody's concern. */
const FAILURES_TO_MENTION = 2;

/** Asks whether anything has changed, for as long as the page is in view. */
export function keepCurrent(): void {
  let failures = 0;
  let timer = 0;

  const tick = async (): Promise<void> => {
    try {
      if (!document.hidden) warn(await poll());
      failures = 0;
    } catch {
      if (++failures >= FAILURES_TO_MENTION) warn('unreachable');
    }
    schedule(INTERVAL_MS);
  };
  const schedule = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void tick(), delay);
  };
  document.addEventListener('visibilitychange', () => schedule(0));
  schedule(INTERVAL_MS);
}

async function poll(): Promise<'current' | 'signed out'> {
  const { poll: url = '', tag = '' } = one('#board-body').dataset;
  const move = moves.latest;
  const headers = { 'If-None-Match': tag };
  const response = await fetch(url, { headers, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (response.type === 'opaqueredirect' || response.status === 403) return 'signed out';
  if (response.status === 304) return 'current';
  if (!response.ok) throw new Error(`The poll was answered with ${response.status}.`);

  const html = await response.text();
  const isOvertaken = move !== moves.latest || moves.underWay > 0 || url !== one('#board-body').dataset.poll;
  if (!isOvertaken) await swap('#board-body', html);
  return 'current';
}

function warn(state: 'current' | 'signed out' | 'unreachable'): void {
  const banner = one('#connection');
  banner.hidden = state === 'current';
  if (banner.dataset.state === state) return;
  banner.dataset.state = state;
  if (state === 'signed out') {
    const link = create('a', { href: location.href, textContent: 'Sign in again' });
    banner.replaceChildren('You are signed out, so this schedule is no longer kept up to date. ', link);
  } else {
    banner.textContent =
      state === 'current'
        ? ''
        : 'The server can’t be reached, so this schedule may be out of date. Still trying…';
  }
}
