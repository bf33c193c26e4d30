import { Catalog, Database } from '#core';
import { EventRecords } from '#scheduling';
import { addEvent, useOffice } from '#test';
import { sharedFacts } from '../src/assignments/shared-facts';
import { describeEvent } from '../src/events/describe-event';
import { FIELDS } from '../src/events/event-values';
import { OUTSIDERS } from '../src/events/field-kinds';
import { ScheduledEvent } from '../src/events/scheduled-event';

const office = useOffice();
const FULL = {
  docket: '1:19-cr-5',
  defendants: 'Roa, Ana',
  interpreters: 'Peña',
  comments: 'Headset',
  adminComments: 'Secret',
};
let desk, stored;
beforeEach(async () => {
  desk = await office.signIn('staff');
  stored = await office.get(EventRecords).get(await addEvent(desk, FULL));
});

test('the events table has the columns that are declared, and no others', async () => {
  const [row] = await office.select('SELECT * FROM events');
  const { columns } = office.get(Database).reader.dataSource.getMetadata('events');
  expect(Object.keys(row).sort()).toEqual(columns.map(({ databaseName }) => databaseName).sort());
});

test('each field with a control is on the form, since a missing one would be blanked at each save', async () => {
  const page = await desk.get(`/admin/schedule/edit/${stored.event.id}`);
  expect(
    FIELDS.filter(([, { input }]) => input && !page.$(`[name=${input.name}]`)).map(([name]) => name),
  ).toEqual([]);
});

test('a change to any field shows in the history', async () => {
  const lists = await office.get(Catalog).lists();
  const { submissionDate, judgeId } = stored.row;
  const another = (list, id) => lists[list].all.find((each) => each.id !== id).id;
  const base = { ...stored.row, cancellationDate: submissionDate };
  const samples = {
    languageId: another('languages', base.languageId),
    eventTypeId: another('eventTypes', base.eventTypeId),
    judgeId: another('judges', judgeId),
    hatId: another('hats', base.hatId),
    locationId: office.ids.jail,
    cancellationReasonId: another('cancellationReasons'),
    caseType: 'mj',
    caseYear: 2020,
  };
  const byType = { date: '2024-01-02', integer: 2, varchar: '16:45', boolean: true };
  const describe = (row) =>
    describeEvent(
      row,
      new ScheduledEvent(row, [], [], lists),
      lists.hats.get(row.hatId),
      row.submitterId ? { firstName: 'A', lastName: 'B' } : undefined,
    );
  const unseen = FIELDS.filter(([name, { column }]) => {
    const changed = { ...base, [name]: samples[name] ?? byType[column.type] };
    return JSON.stringify(describe(changed)) === JSON.stringify(describe(base));
  });
  // Nobody edits the first, and the second shows only in place of a case number.
  expect(unseen.map(([name]) => name).sort()).toEqual(['caseText', 'submittedOnline']);
});

test('each audience sees what is its own to see', () => {
  const seenBy = (audience) => {
    const view = stored.event.seenBy(audience);
    const text = JSON.stringify([view, view.row, view.declaredFacts(audience)]);
    return ['Secret', 'Headset', 'Roa', 'Peña', '19-cr-00005', '11A']
      .filter((word) => text.includes(word))
      .join(' ');
  };
  expect(
    Object.fromEntries(['office', ...OUTSIDERS].map((audience) => [audience, seenBy(audience)])),
  ).toEqual({
    office: 'Secret Headset Roa Peña 19-cr-00005 11A',
    requester: 'Headset Roa Peña 19-cr-00005 11A',
    court: 'Headset Roa Peña 19-cr-00005 11A',
    assigned: 'Headset Roa Peña 19-cr-00005 11A',
    asked: '19-cr-00005 11A',
    public: 'Peña 11A',
  });
  expect(JSON.stringify(sharedFacts(stored))).not.toContain('Secret');
});

test('the terms are written as format 1 stored them', () => {
  const { language, type } = stored.event;
  expect(stored.event.terms).toBe(`2023-05-15_10:00_${office.ids.room11A}_${language.id}_${type.id}_60`);
});

test('times are compared as instants, across midnight and a change of the clocks', async () => {
  const lists = await office.get(Catalog).lists();
  const at = (id, date, time, expectedMinutes) =>
    new ScheduledEvent({ ...stored.row, id, date, time, expectedMinutes }, [], [], lists);
  expect(at(1, '2023-05-15', '23:30', 60).overlaps(at(2, '2023-05-16', '00:15', 30))).toBe(true);
  expect(at(1, '2023-03-12', '01:00', 30).gapTo(at(2, '2023-03-12', '03:00', 30))).toBe(30);
});
