import { parse } from 'csv-parse/sync';
import { CourtEvent } from '#core';
import { addEvent, useOffice } from '#test';
import { idsOn } from './case-support';

const office = useOffice();

test.each(['desc', 'asc'])(
  'pages and the export hold each of many hits once, in %s order of dates',
  async (order) => {
    const staff = await office.signIn('staff');
    const first = await addEvent(staff);
    const { id, ...model } = await office.write((work) => work.manager.findOneBy(CourtEvent, { id: first }));
    const events = Array.from({ length: 620 }, (_, index) => ({
      ...model,
      id: 1000 + index,
      date: `2022-03-${index % 3 === 0 ? 15 : 10 + (index % 13)}`,
      time: [null, '14:00', '09:30', '09:30'][index % 4],
    }));
    await office.write((work) => work.insertAll(CourtEvent, events));
    const expected = events
      .sort(
        (a, b) =>
          (order === 'asc' ? 1 : -1) * a.date.localeCompare(b.date) ||
          (a.time ?? '').localeCompare(b.time ?? '') ||
          a.id - b.id,
      )
      .map(({ id }) => id);

    let page = await staff.get(`/admin/search?to=12/31/22&order=${order}`);
    const paged = idsOn(page);
    while (page.$('[rel=next]'))
      paged.push(...idsOn((page = await staff.get(page.$('[rel=next]').getAttribute('href')))));
    expect(paged).toEqual(expected);
    const { html } = await staff.get(page.$('.export a').getAttribute('href'));
    expect(parse(html, { bom: true, columns: true }).map((row) => Number(row.id))).toEqual(expected);
  },
);
