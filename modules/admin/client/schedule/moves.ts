import { create, one } from '../../../core/client/lib/dom';
import { swap } from './swap';

/** Counts the user's moves, so that an answer that a later move has overtaken is dropped. */
export const moves = { latest: 0, underWay: 0 };

const AS_FRAGMENT = { 'HX-Request': 'true' };
const TIMEOUT_MS = 20_000;
const sending = new Set<string>();

/** Shows another day or view without reloading. Whatever goes wrong, the browser takes over and shows why. */
export async function show(url: string, { remember = true } = {}): Promise<void> {
  const move = ++moves.latest;
  const answer = await ask(url);
  if (move !== moves.latest) return;
  if (!answer?.isBoard) return location.assign(url);
  if (remember) history.pushState(null, '', answer.url);
  await Promise.all([swap('#board', answer.html), swap('#messages', answer.html)]);
}

export async function openPanel(url: string): Promise<void> {
  const answer = await ask(url, { headers: AS_FRAGMENT });
  if (answer) present(answer);
  else say('The server can’t be reached. Try again in a moment.');
}

export async function post(url: string, body: URLSearchParams): Promise<void> {
  const key = `${url} ${body.toString()}`;
  if (sending.has(key)) return;
  sending.add(key);
  const [move, shown] = [++moves.latest, one('#board-body').dataset.poll];
  const answer = await ask(url, { method: 'POST', body, headers: AS_FRAGMENT });
  sending.delete(key);
  if (!answer)
    return say('The server did not answer, so this may not be saved. Check it when the schedule is back.');
  if (!answer.isBoard) return present(answer);

  one<HTMLDialogElement>('#panel').close();
  await swap('#messages', answer.html);
  const isSameBoard = answer.page.getElementById('board-body')?.dataset.poll === shown;
  if (move === moves.latest && isSameBoard) await keepingFocusInRow(() => swap('#board-body', answer.html));
}

interface Answer {
  readonly url: string;
  readonly html: string;
  readonly page: Document;
  readonly isBoard: boolean;
}

async function ask(url: string, options: RequestInit = {}): Promise<Answer | undefined> {
  moves.underWay++;
  try {
    const response = await fetch(url, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) });
    const html = await response.text();
    const page = new DOMParser().parseFromString(html, 'text/html');
    return { url: response.url, html, page, isBoard: page.getElementById('board') !== null };
  } catch {
    return undefined;
  } finally {
    moves.underWay--;
  }
}

/** An answer that is not the schedule is a panel to fill in, a refusal, or a page of its own such as sign-in. */
function present({ page, url }: Answer): void {
  const content = page.querySelector('.panel:has(#panel-heading)');
  const advice = page.getElementById('advice')?.textContent;
  if (advice) return say(advice);
  if (!content) return location.assign(url);
  const panel = one<HTMLDialogElement>('#panel');
  panel.replaceChildren(content);
  if (!panel.open) panel.showModal();
  panel.querySelector<HTMLElement>('[data-takes-focus], [autofocus]')?.focus();
}

function say(textContent: string): void {
  one<HTMLDialogElement>('#panel').close();
  const message = create('div', { className: 'alert alert-danger message' });
  const dismiss = create('button', { className: 'btn-close', ariaLabel: 'Dismiss' });
  dismiss.dataset.dismiss = '';
  message.append(create('span', { textContent }), dismiss);
  one('#messages').replaceChildren(message);
}

/** The button that was pressed may be gone afterwards, and the keyboard should not start again from the top. */
async function keepingFocusInRow(change: () => Promise<void>): Promise<void> {
  const row = document.activeElement?.closest('tr');
  await change();
  if (document.activeElement === document.body) row?.querySelector<HTMLElement>('[data-dialog], a')?.focus();
}
