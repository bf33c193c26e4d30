import { swap } from '../schedule/swap';

const INTERVAL_MS = 1500;
const TIMEOUT_MS = 10_000;

/** Asks until the work has finished. A server that is restarting fails a poll or two, and then answers again. */
export async function followProgress(): Promise<void> {
  const url = document.getElementById('tally')?.dataset.poll;
  if (!url) return;
  await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
  try {
    const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.type === 'opaqueredirect' || response.status === 403) return location.reload();
    if (response.ok) await swap('#tally', await response.text());
  } catch {
    // The next poll tries again.
  }
  void followProgress();
}
