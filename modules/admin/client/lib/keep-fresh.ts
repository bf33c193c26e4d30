import { one } from '../../../core/client/lib/dom';
import { swap } from '../schedule/swap';

const TIMEOUT_MS = 10_000;

/**
 * For what a module shows in `schedule.above`, which the schedule's poll leaves out. Whenever the poll has brought a
 * change, fetches the element again from its `data-refresh`.
 */
export function keepFresh(selector: string): void {
  const observer = new MutationObserver((changes) => {
    const cameWithAnotherDay = changes.some(({ attributeName }) => attributeName === 'data-poll');
    if (!cameWithAnotherDay) void refresh(selector);
  });
  observer.observe(one('#board'), { subtree: true, attributeFilter: ['data-tag', 'data-poll'] });
}

/** Says nothing of a failure, since the schedule's own poll does. */
export async function refresh(selector: string): Promise<void> {
  const url = one(selector).dataset.refresh ?? '';
  const html = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) })
    .then((response) => (response.ok ? response.text() : ''))
    .catch(() => '');
  const isStillThatDay = url === one(selector).dataset.refresh;
  if (html && isStillThatDay) await swap(selector, html);
}
