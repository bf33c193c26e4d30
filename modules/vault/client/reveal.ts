import { on, one } from '../../core/client/lib/dom';
import { encode } from '../../core/client/lib/form-guards';

const SHOWN_MS = 60_000;

const place = one('#reveal');
const locked = [...place.childNodes];

// Fetched, and not loaded as a page: reloading a page would send the password again for whoever is at the desk.
on('submit', '#reveal form', (form, event) => {
  event.preventDefault();
  void reveal(form as HTMLFormElement);
});
addEventListener('pagehide', lock);

async function reveal(form: HTMLFormElement): Promise<void> {
  const body = encode(form, null);
  form.reset();
  const html = await fetch(form.action, { method: 'POST', body })
    .then((response) => response.text())
    .catch(() => '');
  const answer = new DOMParser().parseFromString(html, 'text/html').getElementById('reveal');
  if (!answer) return location.reload();
  place.replaceChildren(...answer.childNodes);
  place.querySelector<HTMLElement>('[data-takes-focus]')?.focus();
  if (place.querySelector('#revealed')) setTimeout(lock, SHOWN_MS);
}

function lock(): void {
  place.replaceChildren(...locked);
}
