import { all, on } from './dom';
import { matchScore } from './match-score';

/** A box with `data-filters` narrows the list with that id. Enter presses the best match, and arrows move through the rest. */
export function filterLists(): void {
  on('input', '[data-filters]', (box) => {
    const typed = (box as HTMLInputElement).value;
    const scored = itemsOf(box).map((item) => ({ item, score: matchScore(item.dataset.name ?? '', typed) }));
    const best = scored.toSorted((a, b) => b.score - a.score)[0];
    for (const each of scored) {
      each.item.hidden = each.score === 0;
      each.item.classList.toggle('is-first', each === best && each.score > 0 && typed.trim() !== '');
    }
    document.getElementById(`${box.dataset.filters}-none`)?.toggleAttribute('hidden', Boolean(best?.score));
  });

  on('keydown', '[data-filters]', (box, event) => {
    const shown = itemsOf(box).filter(({ hidden }) => !hidden);
    if (event.key === 'Enter')
      shown
        .find((item) => item.matches('.is-first'))
        ?.querySelector('button')
        ?.click();
    else if (event.key === 'ArrowDown') shown[0]?.querySelector('button')?.focus();
    else return;
    event.preventDefault();
  });

  on('keydown', '.choices', (list, event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [...all(`[data-filters="${list.id}"]`), ...all('li:not([hidden]) button', list)];
    stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  });
}

function itemsOf(box: HTMLElement): HTMLElement[] {
  return all(`#${box.dataset.filters} > li`);
}
