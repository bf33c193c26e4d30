import { counted, formatDate, type Lists, type Warning } from '#core';
import type { EventFilter } from '#scheduling';
import { type Change, type ImportableKind, warningsOf } from './record-kind';

/** How the events that name a record are found. */
type Naming = (id: number, lists: Lists) => EventFilter;

/** For a kind of record that events show. Retiring one warns of its coming events, and renaming one reaches calendars. */
export function namedByEvents<Details extends { readonly active: boolean }>(
  kind: ImportableKind<Details>,
  naming: Naming,
  shownAs: (details: Details, lists: Lists) => string = (details, lists) => kind.nameOf(details, lists),
): ImportableKind<Details> {
  async function retirementWarnings({ before, details, coming, lists }: Change<Details>): Promise<Warning[]> {
    if (!before?.details.active || details.active) return [];
    const events = await coming.where({ ...naming(before.id, lists), states: 'on' });
    return warningsOf(
      events[0] &&
        `This ${kind.noun} stays on ${counted(events.length, 'coming event')}, the first on ${formatDate(events[0].date)}. ` +
          'Making it inactive moves and cancels nothing.',
    );
  }

  return {
    ...kind,
    warnings: async (change) => [
      ...((await kind.warnings?.(change)) ?? []),
      ...(await retirementWarnings(change)),
    ],
    async store(work, change) {
      const { before, details, coming, lists } = change;
      const id = await kind.store(work, change);
      const [was, is] = [shownAs(before?.details ?? details, lists), shownAs(details, lists)];
      if (was !== is)
        await coming.noteRenaming(work, naming(id, lists), `${kind.noun} renamed`, { Name: [was, is] });
      return id;
    },
  };
}
