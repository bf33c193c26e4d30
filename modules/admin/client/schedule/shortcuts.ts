import { all, on, one } from '../../../core/client/lib/dom';

/** Single keys can get in the way of speech input, so they can be switched off (WCAG 2.1.4). */
const OFF = 'office.shortcuts-off';

const IN_THE_ROW: Record<string, string> = { e: '.icon-edit', i: '[data-dialog]' };

/** A key presses a control in the row that has the focus, or the one that names it in `data-key`. */
export function listenForShortcuts(): void {
  const toggle = one<HTMLInputElement>('#shortcuts-on');
  toggle.checked = !localStorage.getItem(OFF);
  toggle.addEventListener('change', () => localStorage.setItem(OFF, toggle.checked ? '' : 'yes'));
  on('click', '#show-shortcuts', () => one<HTMLDialogElement>('#shortcuts').showModal());

  on('keydown', 'body', (_, event) => {
    const target = event.target as HTMLElement;
    const isTaken =
      event.ctrlKey || event.metaKey || event.altKey || target.closest('input, textarea, select, dialog');
    if (toggle.checked && !isTaken && act(event.key, target)) event.preventDefault();
  });
}

function act(key: string, target: HTMLElement): boolean {
  const row = target.closest('tr');
  if (key === 'j' || key === 'k') {
    const links = all('.day .what > a:first-child');
    const at = links.findIndex((link) => row?.contains(link));
    links[Math.max(0, at + (key === 'j' ? 1 : -1))]?.focus();
    return true;
  }
  const inTheRow = IN_THE_ROW[key];
  const [control] = row && inTheRow ? all(inTheRow, row) : all(`[data-key="${CSS.escape(key)}"]`);
  if (control instanceof HTMLInputElement) control.focus();
  else control?.click();
  return control !== undefined;
}
