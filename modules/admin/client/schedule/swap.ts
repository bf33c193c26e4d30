import htmx from 'htmx.org';
import { one } from '../../../core/client/lib/dom';

// What the user has expanded stays so when the server's version, which is always closed, arrives.
htmx.config.morphIgnore = [...htmx.config.morphIgnore, 'open'];

/** Makes one part of this page like the same part of `html`, changing only what differs, so that focus stays put. */
export function swap(selector: string, html: string): Promise<void> {
  const target = one(selector);
  return htmx.swap({ text: html, select: selector, target, sourceElement: target, swap: 'outerMorph' });
}
