import { createHash } from 'node:crypto';
import type { Values } from '#mvc';
import type { Form } from './form';

/** A digest of each single value, and the members of each list: one person's addition and another's removal can both stand. */
type Original = Record<string, string | string[]>;

/** A record's values for its edit form. They carry its version, and a note of how each field began. */
export function valuesForEditing(values: Values, version: number): Values {
  const original = Object.entries(values).map(([name, value = '']) => [
    name,
    typeof value === 'string' ? digest(value) : value,
  ]);
  return { ...values, version: String(version), original: JSON.stringify(Object.fromEntries(original)) };
}

/**
 * After a conflict, lays what the user changed over the record as it is now (from `valuesForEditing`), so that
 * saving again undoes nothing of the other person's that the user didn't touch. Returns the fields that both changed.
 */
export function rebase(form: Form, current: Values): string[] {
  const original = originalOf(form);
  const merged: Record<string, Values[string]> = {
    ...form.values,
    version: current.version,
    original: current.original,
  };
  const contested: string[] = [];
  for (const [name, theirs = ''] of Object.entries(current)) {
    const began = original[name];
    if (began === undefined) continue;
    if (typeof theirs !== 'string') {
      merged[name] = mergeSets([began].flat(), form.list(name), theirs);
    } else if (digest(form.value(name)) === began) {
      merged[name] = theirs;
    } else if (![began, digest(form.value(name))].includes(digest(theirs))) {
      contested.push(name);
    }
  }
  form.values = merged;
  return contested;
}

function mergeSets(began: readonly string[], mine: readonly string[], theirs: readonly string[]): string[] {
  const kept = theirs.filter((member) => mine.includes(member) || !began.includes(member));
  return [...new Set([...kept, ...mine.filter((member) => member !== '' && !began.includes(member))])];
}

function originalOf(form: Form): Original {
  try {
    return { ...(JSON.parse(form.value('original')) as Original) };
  } catch {
    return {};
  }
}

/** Browsers send line ends as CRLF, whatever the page held. */
function digest(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n').trim()).digest('base64url').slice(0, 11);
}
