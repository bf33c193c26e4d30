import { setImmediate } from 'node:timers/promises';

/** A page needs several turns of the event loop, and waits this long at each. */
const TURN_MS = 5;

/** For a long loop. Awaiting what this returns at every step lets other requests be served in between. */
export function pauser(): () => Promise<void> | undefined {
  let since = performance.now();
  return () => {
    if (performance.now() - since < TURN_MS) return undefined;
    return setImmediate().then(() => void (since = performance.now()));
  };
}
