import { all, on, one } from '../../core/client/lib/dom';

const addButton = one('#add-language');
const rows = all('.language-row');

function setShown(row: HTMLElement, isShown: boolean): void {
  row.hidden = !isShown;
  addButton.hidden = rows.every(({ hidden }) => !hidden);
}

// A browser that goes back to the form fills a spare row in again.
for (const row of all('[data-spare]')) setShown(row, Boolean(row.querySelector('select')?.value));

on('click', '#add-language', () => {
  const row = rows.find(({ hidden }) => hidden);
  if (row) setShown(row, true);
  row?.querySelector('select')?.focus();
});

on('click', '[data-remove-language]', (button) => {
  const row = button.closest<HTMLElement>('.language-row');
  if (!row) return;
  for (const select of all<HTMLSelectElement>('select', row)) select.value = '';
  // The first row stays, since errors link to it.
  setShown(row, row === rows[0]);
  (row.hidden ? addButton : row.querySelector('select'))?.focus();
});
