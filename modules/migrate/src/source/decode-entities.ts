import MarkdownIt from 'markdown-it';

const { utils } = new MarkdownIt();

/** Each edit could encode a text once more, so it is decoded until nothing changes. */
export function decodeEntities(text: string): string {
  const decoded = text.replace(/&#?\w+;/g, (entity) => utils.unescapeAll(entity));
  return decoded === text ? text : decodeEntities(decoded);
}
