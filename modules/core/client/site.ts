import { addComboboxes } from './lib/combobox';
import { addDatePickers } from './lib/date-picker';
import { on } from './lib/dom';
import { addEchoes } from './lib/echo';
import { filterLists } from './lib/filtered-list';
import { guardForms } from './lib/form-guards';
import { closeMenusWhenLeft } from './lib/menus';

addComboboxes();
addDatePickers();
addEchoes();
guardForms();
filterLists();
closeMenusWhenLeft();

on('click', '[data-dismiss]', (button) => button.parentElement?.remove());
on('click', '[data-print]', () => print());
on('click', 'a[data-field]', (link, event) => {
  const id = link.dataset.field ?? '';
  const control = document.getElementById(`${id}-ts-control`) ?? document.getElementById(id);
  if (!control) return;
  event.preventDefault();
  control.focus();
});

document.querySelector<HTMLElement>('[data-takes-focus]')?.focus();
