/** Decoration only: the words beside it, seen or hidden, carry the meaning. client/styles/icons.css draws them. */
export function icon(name: string): string {
  return `<i class="icon icon-${name}"></i>`;
}
