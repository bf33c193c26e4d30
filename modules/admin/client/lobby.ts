const PAGE_MS = 12_000;
const PAUSE_MS = 60_000;

let lastTouched = -Infinity;

/** Nobody scrolls a screen on a wall, so a long day turns its own pages. A hand on the controls pauses it. */
function turnPage(): void {
  if (performance.now() - lastTouched < PAUSE_MS) return;
  const covered = document.querySelector('thead')?.getBoundingClientRect().bottom ?? 0;
  const floor = innerHeight - (document.getElementById('stale')?.offsetHeight ?? 0);
  const cutOff = Array.from(document.querySelectorAll('tbody tr'), (row) => row.getBoundingClientRect()).find(
    ({ bottom }) => bottom > floor + 1,
  );
  if (!cutOff) scrollTo(0, 0);
  // A row taller than the screen already stands at the top.
  else scrollBy(0, cutOff.top - covered > 1 ? cutOff.top - covered : floor - covered);
}

for (const name of ['pointerdown', 'wheel', 'keydown'])
  addEventListener(name, () => (lastTouched = performance.now()), { passive: true });
setInterval(turnPage, PAGE_MS);

export {};
