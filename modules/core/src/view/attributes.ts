import { escapeXML } from 'ejs';

type AttributeValue = string | number | boolean | null | undefined;

/** HTML attributes, each after a space. `true` gives a bare one, and `false`, null or undefined none. */
export function attributes(values: Readonly<Record<string, AttributeValue>> = {}, prefix = ''): string {
  let html = '';
  for (const [name, value] of Object.entries(values)) {
    if (value === true) html += ` ${prefix}${name}`;
    else if (value || value === 0 || value === '') html += ` ${prefix}${name}="${escapeXML(value)}"`;
  }
  return html;
}
