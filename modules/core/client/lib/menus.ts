import { all, on } from './dom';

export function closeMenusWhenLeft(): void {
  const closeOthers = ({ target }: Event): void => {
    for (const menu of all<HTMLDetailsElement>('.menu[open]')) menu.open = menu.contains(target as Node);
  };
  document.addEventListener('click', closeOthers);
  document.addEventListener('focusin', closeOthers);
  on('keydown', '.menu[open]', (menu, { key }) => {
    if (key !== 'Escape') return;
    menu.removeAttribute('open');
    menu.querySelector('summary')?.focus();
  });
}
