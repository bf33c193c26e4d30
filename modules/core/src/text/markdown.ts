import MarkdownIt from 'markdown-it';

/** Typed HTML stays text. Images are off, since one would tell another site who is reading. */
const markdown = new MarkdownIt({ html: false, breaks: true, linkify: true }).disable('image');
markdown.validateLink = (url) => /^(https?:|mailto:|tel:|\/(?![/\\]|%5c)|#)/i.test(url);

export function renderMarkdown(text: string): string {
  if (text === '') return '';
  // Typed headings rank below the page's own.
  return markdown.render(text).replace(/<(\/?)h[1-6]>/g, '<$1h3>');
}

const BLOCK_ENDS: Readonly<Record<string, string>> = {
  paragraph_close: '\n\n',
  heading_close: '\n\n',
  hr: '---\n\n',
  th_close: '\t',
  td_close: '\t',
  tr_close: '\n',
  table_close: '\n',
};

type Token = ReturnType<typeof markdown.parse>[number];

/** The words without their markup, for the plain part of a mail. Lists keep their marks, and links their addresses. */
export function markdownAsText(text: string): string {
  const blocks: string[] = [];
  let [depth, marker] = [0, ''];
  for (const { type, content, children, info, hidden } of markdown.parse(text, {})) {
    if (type.endsWith('_list_open')) depth++;
    else if (type.endsWith('_list_close')) blocks.push(--depth === 0 ? '\n' : '');
    else if (type === 'list_item_open') marker = `${'  '.repeat(depth - 1)}${info ? `${info}.` : '-'} `;
    else if (type === 'inline') blocks.push(marker + inlineText(children ?? []));
    else if (type === 'fence' || type === 'code_block') blocks.push(`${content}\n`);
    else blocks.push(hidden && type === 'paragraph_close' ? '\n' : (BLOCK_ENDS[type] ?? ''));
    if (type === 'inline') marker = '';
  }
  return blocks
    .join('')
    .replace(/\t\n/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

function inlineText(tokens: readonly Token[]): string {
  let address = '';
  const pieces = tokens.map((token) => {
    if (token.type === 'link_open') address = token.info === 'auto' ? '' : String(token.attrGet('href'));
    if (token.type === 'link_close') return address && ` (${address.replace(/^(mailto|tel):/, '')})`;
    return token.type.endsWith('break') ? '\n' : token.content;
  });
  return pieces.join('');
}
