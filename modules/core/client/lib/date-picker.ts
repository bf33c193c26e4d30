import { formatDate } from '../../src/calendar/format';
import { parseDate } from '../../src/calendar/parse-date';
import { all, create, today } from './dom';

/** Gives each date box the browser's own calendar. The keyboard skips it, since typing a date is quicker. */
export function addDatePickers(): void {
  for (const box of all<HTMLInputElement>('[data-picker], [data-reads$=date], [data-reads=dates]')) {
    if (box.disabled) continue;
    const calendar = create('input', { type: 'date' });
    const button = create('button', {
      type: 'button',
      className: 'tool icon-calendar',
      tabIndex: -1,
      ariaLabel: 'Show a calendar',
    });
    const wrapper = create('div', { className: 'with-picker' });
    const hadFocus = box === document.activeElement;
    box.replaceWith(wrapper);
    wrapper.append(box, calendar, button);
    if (hadFocus) box.focus();

    button.addEventListener('click', () => {
      const parsed = parseDate(box.value, today());
      calendar.value = 'value' in parsed ? parsed.value : '';
      calendar.showPicker();
    });
    calendar.addEventListener('change', () => {
      const earlier = box.dataset.reads === 'dates' && box.value.trim() ? `${box.value}, ` : '';
      box.value = earlier + formatDate(calendar.value, 'typed');
      for (const name of ['input', 'picked']) box.dispatchEvent(new Event(name, { bubbles: true }));
    });
  }
}
