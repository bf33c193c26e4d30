import { yearOf } from '../../src/calendar/dates';
import { formatDate, formatMinutes, formatTime } from '../../src/calendar/format';
import { parseDate } from '../../src/calendar/parse-date';
import { parseDateList } from '../../src/calendar/parse-date-list';
import { parseLength, parseTime } from '../../src/calendar/parse-time';
import { formatCaseNumber } from '../../src/cases/case-number';
import { parseCaseNumber } from '../../src/cases/parse-case-number';
import type { Parsed } from '../../src/text/parsed';
import { all, create, today } from './dom';

function shown<T>(parsed: Parsed<T>, format: (value: T) => string): Parsed<string> {
  return 'value' in parsed ? { value: format(parsed.value) } : parsed;
}

const READERS: Record<string, (text: string, box: HTMLInputElement) => Parsed<string>> = {
  date: (text) => shown(parseDate(text, today()), (date) => formatDate(date, 'long')),
  'past-date': (text) => shown(parseDate(text, today(), 'behind'), (date) => formatDate(date)),
  dates: (text) =>
    shown(
      parseDateList(text, today()),
      (dates) =>
        `${dates.map((date) => formatDate(date, 'short')).join('; ')}. A range skips court holidays.`,
    ),
  time: (text) => shown(parseTime(text), formatTime),
  length: (text) => shown(parseLength(text), formatMinutes),
  case: (text, { form }) =>
    shown(parseCaseNumber(text, yearOf(today())), (number) => {
      const byDefault = form?.dataset.defaultOffice;
      return formatCaseNumber({ ...number, office: number.office ?? (byDefault ? Number(byDefault) : null) });
    }),
};

/** Shows under a box how the server's own parser will read it. A fault shows only once the box is left. */
export function addEchoes(): void {
  for (const box of all<HTMLInputElement>('[data-reads]')) {
    const read = READERS[box.dataset.reads ?? ''];
    const echo = create('p', { className: 'field-echo', id: `${box.id}-echo` });
    (box.closest('.with-picker') ?? box).after(echo);
    box.setAttribute('aria-describedby', `${echo.id} ${box.getAttribute('aria-describedby') ?? ''}`.trim());

    const update = (saysProblem: boolean): void => {
      const text = box.value.trim().slice(0, 1000);
      const parsed = (text && read?.(text, box)) || { value: '' };
      echo.classList.toggle('is-problem', 'problem' in parsed);
      if ('value' in parsed) echo.textContent = parsed.value === text ? '' : parsed.value;
      else echo.textContent = saysProblem && !box.ariaInvalid ? parsed.problem : '';
    };
    box.addEventListener('input', () => update(false));
    box.addEventListener('change', () => update(true));
    if (box.dataset.reads !== 'case') update(false);
  }
}
