import { keepFresh, refresh } from '../../admin/client/lib/keep-fresh';
import { on, one } from '../../core/client/lib/dom';
import { encode } from '../../core/client/lib/form-guards';
import { ask } from './panel/ask';
import { discard, hasUnsavedText, markEditorsOfOtherDays, openEditor, save } from './panel/editors';

on('click', 'a[data-edits-note]', (link, event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  void openEditor(link as HTMLAnchorElement);
});

on('click', '.note-editor [data-discards]', (link, event) => {
  event.preventDefault();
  discard(link.closest('form') as HTMLFormElement);
});

on('input', '.note-editor', (editor) => (editor.dataset.unsaved = ''));

on('submit', '.note-editor', (editor, event) => {
  event.preventDefault();
  void save(editor as HTMLFormElement, event.submitter);
});

on('submit', '#notes-size', (form, event) => {
  event.preventDefault();
  void resize(form as HTMLFormElement, event.submitter);
});

async function resize(form: HTMLFormElement, button: HTMLElement | null): Promise<void> {
  await ask(form.action, encode(form, button));
  await refresh('#notes');
}

addEventListener('beforeunload', (event) => hasUnsavedText() && event.preventDefault());
new MutationObserver(markEditorsOfOtherDays).observe(one('#notes'), { attributeFilter: ['data-refresh'] });
keepFresh('#notes');
