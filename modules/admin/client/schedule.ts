import { on, one } from '../../core/client/lib/dom';
import { encode } from '../../core/client/lib/form-guards';
import { openPanel, post, show } from './schedule/moves';
import { keepCurrent } from './schedule/polling';
import { listenForShortcuts } from './schedule/shortcuts';

/** Anything but a plain click is the browser's, to open a new tab. */
function onPlainClick(selector: string, follow: (link: HTMLAnchorElement) => void | Promise<void>): void {
  on('click', selector, (link, event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void follow(link as HTMLAnchorElement);
  });
}

onPlainClick('a[data-board]', ({ href }) => show(href));
onPlainClick('a[data-dialog]', ({ href }) => openPanel(href));
onPlainClick('dialog [data-closes]', (link) => link.closest('dialog')?.close());

// In the capture phase, so that the guards for ordinary forms see that this one is taken care of.
document.addEventListener(
  'submit',
  (event) => {
    const form = event.target as HTMLFormElement;
    if (!form.matches('[data-board], #messages form')) return;
    event.preventDefault();
    const action = event.submitter?.getAttribute('formaction') ?? form.action;
    const fields = encode(form, event.submitter);
    if (form.method === 'post') return void post(action, fields);
    form.reset();
    // Chrome would go on typing into the box while the selection stayed there.
    getSelection()?.removeAllRanges();
    one('#main').focus({ preventScroll: true });
    void show(`${action}?${fields.toString()}`);
  },
  { capture: true },
);
one('#go').addEventListener('picked', () => one<HTMLFormElement>('#go').requestSubmit());
addEventListener('popstate', () => void show(location.href, { remember: false }));

keepCurrent();
listenForShortcuts();
