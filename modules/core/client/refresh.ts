import { all } from './lib/dom';

const TIMEOUT_MS = 15_000;
const SETTLING_MS = 5000;

let lastUsed = -Infinity;

/**
 * Keeps an element filled from the URL in its `data-refresh`, every minute or every `data-seconds`. After a failure it
 * keeps what it has, shows the element that `data-stale` names, and goes on trying.
 */
function keepFresh(element: HTMLElement): void {
  const { refresh = '', seconds = '60', stale = '' } = element.dataset;
  const notice = document.getElementById(stale);
  let shown = '';

  const update = async (): Promise<void> => {
    const html = await fetchFragment(refresh);
    if (notice) notice.hidden = html !== undefined;
    if (html !== undefined && html !== shown && !isInUse(element)) element.innerHTML = shown = html;
  };
  setInterval(() => void update(), Number(seconds) * 1000);
}

/** Nothing, if the answer is an error or the way to the sign-in page. */
async function fetchFragment(url: string): Promise<string | undefined> {
  try {
    const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
    return response.ok ? await response.text() : undefined;
  } catch {
    return undefined;
  }
}

/** A row must not move from under a click, nor take the keyboard's place with it. */
function isInUse(element: HTMLElement): boolean {
  const isPointedAt = element.matches(':hover') && performance.now() - lastUsed < SETTLING_MS;
  return isPointedAt || (document.hasFocus() && element.querySelector(':focus-visible') !== null);
}

document.addEventListener('pointermove', () => (lastUsed = performance.now()), { passive: true });
all('[data-refresh]').forEach(keepFresh);
