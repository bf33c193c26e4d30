import { Closing, formatDate } from '#core';
import { property } from '../property';
import { type RecordKind, warningsOf } from '../record-kind';
import { eventsOnClosedDays } from './events-on-closed-days';

export type ClosingDetails = Pick<Closing, 'date' | 'description'>;

export const closings: RecordKind<ClosingDetails> = {
  name: 'closings',
  path: '/admin/court-closings',
  noun: 'closing',
  title: 'Court closings',
  about: 'Holidays come round by themselves. Add a closing for any other day, such as a storm.',
  columns: [],
  nameOf: ({ date, description }) => `${description}, ${formatDate(date, 'typed')}`,

  properties: ({ today }) => ({
    date: property.required(property.date('Date', today), 'Enter the date'),
    description: property.required(property.text('Reason', 100, { width: 8 }), 'Say why the court is closed'),
  }),

  filters: () => [
    { name: 'year', label: 'Year', options: [], passes: ({ date }, year) => date.startsWith(year) },
  ],

  async load({ database }, id) {
    const rows = await database.reader.find(Closing, { where: id ? { id } : {}, order: { date: 'ASC' } });
    return rows.map(({ id, version, ...details }) => ({ id, version, details }));
  },

  async errors({ details: { date }, changes, database }) {
    const other = changes('date') ? await database.reader.findOneBy(Closing, { date }) : null;
    return { date: other && `That day is already closed for “${other.description}”. Enter another date` };
  },

  async warnings(change) {
    if (!change.changes('date')) return [];
    const { date } = change.details;
    const why = change.lists.calendar.whyClosed(date);
    return [
      ...warningsOf(why && `The court is closed on ${formatDate(date, 'typed')} anyway: ${why}.`),
      ...(await eventsOnClosedDays(change, [date])),
    ];
  },

  async store(work, { details, before }) {
    if (!before) return work.insert(Closing, details);
    await work.update(Closing, before, details);
    return before.id;
  },

  usedBy: ({ id }, { usage }) => usage.tablesUsing('closings', id),
  remove: (work, { id }) => work.deleteWhere(Closing, { id }),
};
