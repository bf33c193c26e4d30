import type { EventType } from '#core';
import type { AssignedWork } from '#scheduling';
import type { Dimension, EventEntry, Figure } from '../counting/report';

export const LANGUAGE: Dimension<EventEntry> = {
  name: 'language',
  heading: 'Language',
  keyOf: ({ event }) => event.language.id,
  cellOf: ({ event }) => event.language.name,
};

export const JUDGE: Dimension<EventEntry> = {
  name: 'judge',
  heading: 'Judge',
  keyOf: ({ event }) => event.judge.id,
  cellOf: ({ event }) => event.judge.name,
};

export const INTERPRETER: Dimension<AssignedWork> = {
  name: 'interpreter',
  heading: 'Interpreter',
  keyOf: ({ interpreter }) => interpreter.id,
  cellOf: ({ interpreter }) => interpreter.listName,
};

export const CLASS: Dimension<AssignedWork> = {
  name: 'class',
  heading: 'Class',
  keyOf: ({ interpreterClass }) => interpreterClass,
  cellOf: ({ interpreterClass }) => interpreterClass,
};

function inCategory(category: EventType['category'], name: string, heading: string): Figure<EventEntry> {
  return { name, heading, includes: ({ event }) => event.type.category === category };
}

export const IN_COURT = inCategory('in', 'in_court', 'In court');
export const OUT_OF_COURT = inCategory('out', 'out_of_court', 'Out of court');
export const OTHER = inCategory('other', 'other', 'Other');

export const CANCELLED: Figure<EventEntry> = {
  name: 'cancelled',
  heading: 'Cancelled',
  includes: ({ event }) => event.cancellation !== undefined,
};

export const TOTAL: Figure<EventEntry> = { name: 'total', heading: 'Total', includes: () => true };
