import { type Form, type Option, optionsOf } from '#core';
import type { FormContext, ScheduledEvent } from '#scheduling';

const CATEGORIES = { in: 'In court', out: 'Out of court', other: 'Other' };

/** The form's lists, with what its script needs to fill one field from another. */
export function eventOptions(
  { lists, people, current }: FormContext,
  form: Form,
  edited?: ScheduledEvent,
): Record<string, Option[]> {
  const types = lists.eventTypes.offered(current?.eventTypeId);
  return {
    language: optionsOf(
      lists.languages
        .offered(current?.languageId)
        .sort((a, b) => Number(b.coveredByStaff) - Number(a.coveredByStaff)),
    ),
    eventType: Object.entries(CATEGORIES).flatMap(([category, group]) =>
      types
        .filter((type) => type.category === category)
        .map(({ id, name, usualMinutes, teamSize }) => ({
          value: id,
          label: name,
          group,
          data:
            id === edited?.type.id
              ? { category, minutes: edited.usual.usualMinutes, team: edited.usual.usualTeamSize }
              : { category, minutes: usualMinutes, team: teamSize },
        })),
    ),
    judge: lists.judges
      .offered(current?.judgeId)
      .map(({ id, name, kindId, personId, defaultLocationId }) => ({
        value: id,
        label: kindId ? `${name} (${lists.judgeKinds.get(kindId).name})` : name,
        data: {
          location:
            id === edited?.judge.id && edited.placeIsDefault
              ? edited.usual.usualLocationId
              : defaultLocationId,
          generic: personId ? null : 'yes',
        },
      })),
    location: lists.places
      .offered(current?.locationId)
      .map(({ id, fullName }) => ({ value: id, label: fullName })),
    hat: lists.hats
      .offered(current?.hatId)
      .map(({ id, name, personRule }) => ({ value: id, label: name, data: { person: personRule } })),
    submitter: people.map(({ id, name, hatId }) => ({
      value: id,
      label: `${name} (${lists.hats.get(hatId).name})`,
      data: { hat: hatId },
    })),
    interpreters: lists.interpreters.offered(...form.list('interpreters').map(Number)).map((interpreter) => ({
      value: interpreter.id,
      label: `${interpreter.listName}${interpreter.isStaff ? ' (staff)' : ''}`,
      data: { languages: interpreter.languages.map(({ languageId }) => languageId).join(' ') },
    })),
    cancellationReason: optionsOf(lists.cancellationReasons.offered(current?.cancellationReasonId)),
  };
}
