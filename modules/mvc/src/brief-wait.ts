const BRIEF_MS = 30;

/**
 * For a write that a page makes in passing, and can be shown without. It is normally done at once. While another
 * write holds it up, it goes on after the answer has left. It must deal with its own failure.
 */
export function waitBrieflyFor(write: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, BRIEF_MS);
    const done = (): void => resolve(clearTimeout(timer));
    write.then(done, done);
  });
}
