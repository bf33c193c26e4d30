import { type InterpreterClass, type Lists, type Option, optionsOf } from '#core';

/** The fixed choices, by the value that stands in the query string. */
export const CHOICES = {
  category: { in: 'In court', out: 'Out of court', other: 'Other' },
  cancelled: { yes: 'Only cancelled', no: 'Not cancelled' },
  staffed: { yes: 'Someone assigned', no: 'Nobody assigned' },
  class: {
    staff: 'Staff',
    certified: 'Certified',
    'professionally qualified': 'Professionally qualified',
    'language skilled': 'Language skilled',
  } satisfies Record<InterpreterClass, string>,
  order: { desc: 'Newest first', asc: 'Oldest first' },
};

/** Inactive records are offered too, since they stay on their old events. */
export function searchOptions({
  languages,
  judges,
  eventTypes,
  interpreters,
}: Lists): Record<string, Option[]> {
  const fixed = Object.entries(CHOICES).map(([name, labels]): [string, Option[]] => [
    name,
    Object.entries(labels).map(([value, label]) => ({ value, label })),
  ]);
  return {
    language: activeFirst(languages.all),
    judge: activeFirst(judges.all),
    eventType: activeFirst(eventTypes.all),
    interpreter: activeFirst(
      interpreters.all.map(({ id, active, listName }) => ({ id, active, name: listName })),
    ),
    ...Object.fromEntries(fixed),
  };
}

function activeFirst(records: readonly { id: number; name: string; active: boolean }[]): Option[] {
  return [
    ...optionsOf(records.filter(({ active }) => active)),
    ...optionsOf(records.filter(({ active }) => !active)).map((option) => ({ ...option, group: 'Inactive' })),
  ];
}
