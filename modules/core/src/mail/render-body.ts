import { escapeXML as escape } from 'ejs';
import { markdownAsText, renderMarkdown } from '../text/markdown';
import type { MailBlock, PlaceholderValues } from './message';

export interface RenderedBody {
  readonly text: string;
  readonly html: string;
}

export function renderBody(blocks: readonly MailBlock[]): RenderedBody {
  const rendered = blocks.map(renderBlock).filter(({ text }) => text !== '');
  return {
    text: `${rendered.map(({ text }) => text).join('\n\n')}\n`,
    html: rendered.map(({ html }) => html).join('\n'),
  };
}

/** In one pass, so that a value which looks like a placeholder stays as it is. */
export function fillIn(wording: string, values: PlaceholderValues, shown = (text: string) => text): string {
  return wording.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? shown(values[name] ?? '') : placeholder,
  );
}

function renderBlock(block: MailBlock): RenderedBody {
  if (typeof block === 'string') return { text: block, html: `<p>${lines(block)}</p>` };
  if ('markdown' in block) {
    const { markdown, values = {} } = block;
    return {
      text: fillIn(markdownAsText(markdown), values),
      html: fillIn(renderMarkdown(markdown), values, lines),
    };
  }
  if ('list' in block) {
    const html = `<ul>${block.list.map((item) => `<li>${lines(item)}</li>`).join('')}</ul>`;
    return { text: block.list.map((item) => `- ${item}`).join('\n'), html };
  }
  if ('facts' in block)
    return table(Object.entries(block.facts).map(([label, value]) => [label, joined(value)]));
  if ('changes' in block) {
    const said = (value: string | readonly string[]): string => joined(value) || 'none';
    return table(
      Object.entries(block.changes).map(([label, [was, now]]) => [
        label,
        `now ${said(now)} (was ${said(was)})`,
      ]),
    );
  }
  const { label, url } = block.link;
  if (!url) return renderBlock(`${label}: (a private link, not shown)`);
  return { text: `${label}:\n${url}`, html: `<p><a href="${escape(url)}">${escape(label)}</a></p>` };
}

function table(rows: (readonly [label: string, value: string])[]): RenderedBody {
  const filled = rows.filter(([, value]) => value !== '');
  const cells = filled.map(
    ([label, value]) =>
      `<tr><th scope="row" style="text-align:left;vertical-align:top;padding-right:1em">${escape(label)}</th><td>${lines(value)}</td></tr>`,
  );
  return {
    text: filled.map(([label, value]) => `${label}: ${value}`).join('\n'),
    html: `<table style="margin-bottom:1em">${cells.join('')}</table>`,
  };
}

function joined(value: string | readonly string[]): string {
  return [value].flat().join('; ');
}

function lines(text: string): string {
  return escape(text).replaceAll('\n', '<br>');
}
