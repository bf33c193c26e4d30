import MarkdownIt from 'markdown-it';

/** Typed HTML stays text. Images are off, since one would tell another site who is reading. */
const markdown = new MarkdownIt({ html: false, breaks: true, linkify: true }).disable('image');
markdown.validateLink = (url) => /^(https?:|mailto:|tel:|\/(?![/\\]|%5c)|#)/i.test(url);

export function renderMarkdown(text: string): string {
  if (text === '') return '';
  // Typed headings rank below the page's own.
  return markdown.render(text).replace(/<(\/?)h[1-6]>/g, '<$1h3>');
}
