import { diffArrays, diffWordsWithSpace } from 'diff';

type Shown = string | readonly string[];

/** A record as people read it, by label. History keeps these words, so later renames don't rewrite the past. */
export type Description = Readonly<Record<string, Shown>>;

export type Changes = Readonly<Record<string, readonly [before: Shown, after: Shown]>>;

export interface ChangePart {
  readonly text: string;
  readonly state: 'kept' | 'removed' | 'added';
}

/** Text longer than this is compared word by word; a date or a name reads better replaced whole. */
const PROSE_LENGTH = 50;

export function changesBetween(before: Description, after: Description): Changes {
  const changes: Record<string, [Shown, Shown]> = {};
  for (const [label, value] of Object.entries(after)) {
    const earlier = before[label] ?? (typeof value === 'string' ? '' : []);
    if (JSON.stringify(earlier) !== JSON.stringify(value)) changes[label] = [earlier, value];
  }
  return changes;
}

/** How to show one change: lists by member, prose by word, anything else whole. */
export function partsOfChange([before, after]: Changes[string]): { inline: boolean; parts: ChangePart[] } {
  const state = ({ added, removed }: { added: boolean; removed: boolean }): ChangePart['state'] =>
    added ? 'added' : removed ? 'removed' : 'kept';

  if (
    typeof before === 'string' &&
    typeof after === 'string' &&
    Math.max(before.length, after.length) > PROSE_LENGTH
  ) {
    return {
      inline: true,
      parts: diffWordsWithSpace(before, after).map((run) => ({ text: run.value, state: state(run) })),
    };
  }
  const members = (value: Shown): string[] => [value].flat().filter(Boolean);
  const runs = diffArrays(members(before), members(after));
  return {
    inline: false,
    parts: runs.flatMap((run) => run.value.map((text) => ({ text, state: state(run) }))),
  };
}
