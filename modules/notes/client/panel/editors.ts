import { refresh } from '../../../admin/client/lib/keep-fresh';
import { all, create } from '../../../core/client/lib/dom';
import { encode } from '../../../core/client/lib/form-guards';
import { ask } from './ask';

/** An editor's form carries its own date, and stays open while the schedule moves to other days. */
export async function openEditor(link: HTMLAnchorElement): Promise<void> {
  const { href } = link;
  const place = link.closest('.note')?.querySelector('.note-editors');
  const fetched = (await ask(href))?.querySelector<HTMLFormElement>('.note-editor');
  if (!fetched || !place) return location.assign(href);

  const open = all('.note-editor').find(({ dataset }) => dataset.period === fetched.dataset.period);
  if (!open) place.append(fetched);
  markEditorsOfOtherDays();
  const box = (open ?? fetched).querySelector('textarea');
  box?.focus();
  box?.setSelectionRange(box.value.length, box.value.length);
}

export async function save(editor: HTMLFormElement, button: HTMLElement | null): Promise<void> {
  const box = editor.querySelector('textarea');
  if (!box || box.readOnly) return;
  // What was typed while the answer is on its way would be in neither the note nor the next form.
  box.readOnly = true;
  const answer = await ask(editor.action, encode(editor, button));
  if (answer?.getElementById('notes')) {
    await refresh('#notes');
    return discard(editor);
  }
  box.readOnly = false;

  const again = answer?.querySelector<HTMLFormElement>('.note-editor');
  if (!again) return sayNotSaved(editor, answer);
  editor.replaceWith(again);
  markEditorsOfOtherDays();
  again.querySelector<HTMLElement>('[data-takes-focus], textarea')?.focus();
}

export function discard(editor: HTMLFormElement): void {
  const link = editor.closest('.note')?.querySelector<HTMLElement>('[data-edits-note]');
  editor.remove();
  if (document.activeElement === document.body) link?.focus();
}

/** An editor in which nothing was typed has nothing to keep, and closes when its day is left. */
export function markEditorsOfOtherDays(): void {
  for (const editor of all('.note-editor')) {
    const isElsewhere = editor.dataset.period !== editor.closest<HTMLElement>('.note')?.dataset.period;
    editor.classList.toggle('is-elsewhere', isElsewhere);
    if (isElsewhere && !editor.matches('[data-unsaved]')) editor.remove();
  }
}

export function hasUnsavedText(): boolean {
  return all('.note-editor[data-unsaved]').length > 0;
}

function sayNotSaved(editor: HTMLFormElement, answer: Document | undefined): void {
  const notice = create('p', { className: 'notice notice-error not-saved', role: 'alert' });
  if (answer?.querySelector('[name=identity]')) {
    const link = create('a', { href: '/login', target: '_blank', textContent: 'Sign in again in a new tab' });
    notice.append('Not saved, since your session has ended. ', link, ', where this text will be waiting.');
  } else {
    notice.append('This may not be saved, since the server did not confirm it. Try again in a moment.');
  }
  editor.querySelector('.not-saved')?.remove();
  editor.prepend(notice);
}
