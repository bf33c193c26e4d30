import { create, on } from './dom';

const MAX_FORM_BYTES = 1024 * 1024;
const DOUBLE_CLICK_MS = 2000;

export function guardForms(): void {
  let last = { body: '', at: 0 };

  on('submit', 'form[method=post]:not([enctype])', (form, event) => {
    const body = encode(form as HTMLFormElement, event.submitter).toString();
    const isRepeat = body === last.body && Date.now() - last.at < DOUBLE_CLICK_MS;
    if (body.length > MAX_FORM_BYTES) refuseAsTooLarge(form);
    if (isRepeat || body.length > MAX_FORM_BYTES) event.preventDefault();
    else if (!event.defaultPrevented) last = { body, at: Date.now() };
  });

  on('keydown', 'form:has([data-save])', (form, event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const save = form.querySelector<HTMLElement>('[data-save]');
    // Leaving the field first lets a combobox take in what is still being typed.
    save?.focus();
    save?.click();
  });
}

export function encode(form: HTMLFormElement, submitter: HTMLElement | null): URLSearchParams {
  const body = new URLSearchParams();
  new FormData(form, submitter).forEach(
    (value, name) => typeof value === 'string' && body.append(name, value),
  );
  return body;
}

/** The server would refuse it unread, and so could not give it back. */
function refuseAsTooLarge(form: HTMLElement): void {
  form.querySelector('#too-large')?.remove();
  const textContent = 'This is too much to send, so nothing was saved. Shorten the longest text.';
  const notice = create('p', {
    id: 'too-large',
    className: 'notice notice-error',
    role: 'alert',
    tabIndex: -1,
    textContent,
  });
  form.prepend(notice);
  notice.focus();
}
