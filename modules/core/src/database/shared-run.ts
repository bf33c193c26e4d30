/**
 * Lets callers who come together share one run. A caller never gets a run that began before it called, whose answer
 * might be older than a write that the caller knows of.
 */
export function sharedRun(run: () => Promise<void>): () => Promise<void> {
  let underWay: Promise<void> | undefined;
  let waiting: Promise<void> | undefined;
  const start = (): Promise<void> => {
    waiting = undefined;
    return (underWay = run().finally(() => (underWay = undefined)));
  };
  return () => waiting ?? (underWay ? (waiting = underWay.then(start, start)) : start());
}
