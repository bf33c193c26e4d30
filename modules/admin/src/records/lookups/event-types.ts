import { EventType, EventTypeHat, field, formatMinutes, groupBy, parseLength } from '#core';
import { eventsBy } from '#scheduling';
import { namedByEvents } from '../named-by-events';
import { ACTIVE, type Properties, property } from '../property';
import { type RecordKind, warningsOf } from '../record-kind';
import { type DetailsOf, lookupKind, NAME } from './lookup-kind';

type Details = DetailsOf<EventType> & { readonly hatIds: readonly number[] };

const CATEGORIES = [
  ['in', 'in court'],
  ['out', 'out of court'],
  ['other', 'other'],
] as const;

const COLUMNS: Properties<DetailsOf<EventType>> = {
  name: NAME,
  category: property.required(property.oneOf('Category', CATEGORIES, { width: 4 }), 'Choose a category'),
  usualMinutes: property.required(
    {
      label: 'Usual length',
      control: { width: 4, reads: 'length', hint: '45 min or 2 h. Events that exist keep theirs.' },
      field: field.parsed(parseLength),
      typed: formatMinutes,
      shown: formatMinutes,
    },
    'Enter how long it usually takes',
  ),
  teamSize: property.required(property.number('Interpreters needed', 1, 20), 'Enter how many it needs', '1'),
  runsForDays: property.flag('Runs for days', { hint: 'As a trial does.' }),
  comments: property.prose('Comments', 1000),
  active: ACTIVE,
};

const kind = lookupKind({
  Entity: EventType,
  table: 'event_types',
  listed: (lists) => lists.eventTypes,
  name: 'event-types',
  path: '/admin/event-types',
  noun: 'event type',
  searchedAs: 'eventType',
  title: 'Event types',
  about: 'The kinds of hearing and interview, and who may request each online.',
  columns: ['category', 'usualMinutes', 'teamSize'],
  tallies: { Events: eventsBy('event_type_id') },
  properties: () => COLUMNS,
  filters: () => [
    {
      name: 'category',
      label: 'Category',
      options: CATEGORIES.map(([value, label]) => ({ value, label })),
      passes: ({ category }, chosen) => category === chosen,
    },
  ],
  async warnings({ before, changes, usage }) {
    const isRecounted =
      before && changes('category') && (await usage.tablesUsing('event_types', before.id)).includes('events');
    return warningsOf(
      isRecounted && 'Reports will count past events of this type under the new category too.',
    );
  },
});

const rows = namedByEvents(kind, (eventTypeId) => ({ eventTypeId }));

export const eventTypes: RecordKind<Details> = {
  ...rows,
  columns: [...rows.columns, 'hatIds'],

  properties({ lists }) {
    const { comments, active, ...first } = COLUMNS;
    const hats = lists.hats.all.map((hat) => ({ ...hat, active: hat.active && hat.mayRequest }));
    const hint = 'With none, only the office can enter it.';
    return { ...first, hatIds: property.several('May be requested by', hats, { hint }), comments, active };
  },

  async load(context, id) {
    const hatsOf = groupBy(
      await context.database.reader.find(EventTypeHat),
      ({ eventTypeId }) => eventTypeId,
    );
    return (await rows.load(context, id)).map((stored) => ({
      ...stored,
      details: { ...stored.details, hatIds: hatsOf.get(stored.id)?.map(({ hatId }) => hatId) ?? [] },
    }));
  },

  async store(work, change) {
    const { hatIds, ...details } = change.details;
    const eventTypeId = await rows.store(work, { ...change, details });
    await work.deleteWhere(EventTypeHat, { eventTypeId });
    await work.insertAll(
      EventTypeHat,
      hatIds.map((hatId) => ({ eventTypeId, hatId })),
    );
    return eventTypeId;
  },
};
