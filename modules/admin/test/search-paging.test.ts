import { parse } from 'csv-parse/sync';
import { addDays } from '#core';
import { addEvent, useOffice } from '#test';
import { Assignment, CourtEvent } from '../../scheduling/src/events/entities';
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

test.each([1600, 3200])(
  'a search with %d hits stops counting until asked to go on, and pages past that point',
  async (length) => {
    const total = `${length.toLocaleString('en-US')} events`;
    const staff = await office.signIn('staff');
    const first = await addEvent(staff, { interpreters: ['Núñez'] });
    await office.write(async (work) => {
      const model = await work.manager.findOneBy(CourtEvent, { id: first });
      const assignment = await work.manager.findOneBy(Assignment, { eventId: first });
      const events = Array.from({ length }, (_, index) => ({
        ...model,
        id: first + 1 + index,
        date: addDays('2021-12-31', -Math.floor(index / 4)),
      }));
      await work.insertAll(CourtEvent, events);
      await work.insertAll(
        Assignment,
        events.map(({ id, date }) => ({ ...assignment, eventId: id, eventDate: date })),
      );
    });

    for (const [query, counted] of [
      ['to=12/31/22', '1,000'],
      [`to=12/31/22&interpreter=${office.ids.ximena}`, '40'],
    ]) {
      const page = await staff.get(`/admin/search?${query}`);
      expect(page.text('#found')).toBe(`More than ${counted} events`);
      expect((await staff.get(page.$('[rel=nofollow]').getAttribute('href'))).text('#found')).toBe(total);

      const [far, whole] = [
        await staff.get(`/admin/search?${query}&page=30`),
        await staff.get(`/admin/search?${query}&page=30&count=all`),
      ];
      expect([far.text('#found'), idsOn(far)]).toEqual(['More than 1,200 events', idsOn(whole)]);
      const last = await staff.get(`/admin/search?${query}&page=99`);
      expect([last.text('#found'), idsOn(last).length, last.$('[rel=next]')]).toEqual([total, 40, null]);
    }
    expect((await staff.get('/admin/search?from=1/1/21&to=12/31/21')).text('#found')).toBe('1,460 events');
  },
);
