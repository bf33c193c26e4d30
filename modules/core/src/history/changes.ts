import { diffArrays, diffWordsWithSpace } from 'diff';

type Shown = string | readonly string[];

/** A record as people read it, by label. History keeps these words, so later renames don't rewrite the past. */
export type Description = Readonly<Record<string, Shown>>;

export type Changes = Readonly<Record<string, readonly [before: Shown, after: Shown]>>;

export interface ChangePart {
  readonly text: string;
  readonly state: 'kept' | 'removed' | 'added';
}

type ShownChange = ReturnType<typeof partsOfChange>;

/** Text longer than this is compared word by word; a date or a name reads better replaced whole. */
const PROSE_LENGTH = 50;
const MOST_EDITS = 200;
const PAGE_MS = 20;

export function changesBetween(before: Description, after: Description): Changes {
  const changes: Record<string, [Shown, Shown]> = {};
  for (const [label, value] of Object.entries(after)) {
    const earlier = before[label] ?? (typeof value === 'string' ? '' : []);
    const differs =
      typeof value === 'string' ? earlier !== value : JSON.stringify(earlier) !== JSON.stringify(value);
    if (differs) changes[label] = [earlier, value];
  }
  return changes;
}

/**
 * Returns how to show each change on one page: lists by member, prose by word, anything else whole. Comparing takes
 * the square of the differences in time, so what differs much, and all that follows once the page's time is spent,
 * is shown whole.
 */
export function changeComparer(): (change: Changes[string]) => ShownChange {
  let spentMs = 0;
  return (change) => {
    const started = performance.now();
    const shown = spentMs < PAGE_MS ? compared(change) : undefined;
    spentMs += performance.now() - started;
    return shown ?? replaced(change);
  };
}

export function partsOfChange(change: Changes[string]): { inline: boolean; parts: ChangePart[] } {
  return compared(change) ?? replaced(change);
}

function compared([before, after]: Changes[string]): ShownChange | undefined {
  const state = ({ added, removed }: { added: boolean; removed: boolean }): ChangePart['state'] =>
    added ? 'added' : removed ? 'removed' : 'kept';
  if (isProse(before, after)) {
    const runs = diffWordsWithSpace(String(before), String(after), { maxEditLength: MOST_EDITS });
    return runs && { inline: true, parts: runs.map((run) => ({ text: run.value, state: state(run) })) };
  }
  const runs = diffArrays(membersOf(before), membersOf(after), { maxEditLength: MOST_EDITS });
  return (
    runs && {
      inline: false,
      parts: runs.flatMap((run) => run.value.map((text) => ({ text, state: state(run) }))),
    }
  );
}

function replaced([before, after]: Changes[string]): ShownChange {
  return {
    inline: isProse(before, after),
    parts: [
      ...membersOf(before).map((text) => ({ text, state: 'removed' as const })),
      ...membersOf(after).map((text) => ({ text, state: 'added' as const })),
    ],
  };
}

function isProse(...values: Shown[]): boolean {
  return (
    values.every((value) => typeof value === 'string') && values.some(({ length }) => length > PROSE_LENGTH)
  );
}

function membersOf(value: Shown): string[] {
  return [value].flat().filter(Boolean);
}
