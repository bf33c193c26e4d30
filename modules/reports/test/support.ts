import { parse } from 'csv-parse/sync';
import { caseColumnsOf, Catalog, classOf, named, parseCaseNumber } from '#core';
import { Assignment, CourtEvent } from '../../scheduling/src/events/entities';

export const MAY = 'from=2023-05-01&to=2023-05-31';

/** Stores events as they stand, including states that the event form would not make. Returns their ids. */
export function storeEvents(office, samples) {
  return office.write(async (work) => {
    const lists = await office.get(Catalog).lists();
    const [{ last }] = await office.select('SELECT COALESCE(MAX(id), 0) AS last FROM events');
    const rows = samples.map((sample, index) => rowsOf(sample, last + index + 1, lists, office));
    await work.insertAll(
      CourtEvent,
      rows.map(({ event }) => event),
    );
    await work.insertAll(
      Assignment,
      rows.flatMap(({ assignments }) => assignments),
    );
    return rows.map(({ event }) => event.id);
  });
}

function rowsOf(sample, id, lists, { ids, now }) {
  const { language = 'Spanish', type = 'plea', judge = 'okafor', team = ['yolanda'], ...rest } = sample;
  const { docket, cancelled, deleted, interpreterClass, date = '2023-05-08', ...columns } = rest;
  const languageId = named(lists.languages.all, language).id;
  return {
    event: {
      id,
      date,
      time: '10:00',
      endTime: null,
      expectedMinutes: null,
      languageId,
      eventTypeId: named(lists.eventTypes.all, type).id,
      judgeId: ids[judge] ?? lists.judges.all.find(({ personId }) => personId === null).id,
      ...caseColumnsOf(docket ? parseCaseNumber(docket, 2023).value : null),
      hatId: named(lists.hats.all, 'Magistrates').id,
      submissionDate: '2023-04-03',
      submissionTime: '09:00',
      cancellationReasonId: cancelled ? named(lists.cancellationReasons.all, 'other').id : null,
      cancellationDate: null,
      cancellationTime: null,
      createdAt: now,
      deletedAt: deleted ? now : null,
      ...columns,
    },
    assignments: team.map((name) => ({
      eventId: id,
      eventDate: date,
      interpreterId: ids[name],
      status: 'assigned',
      interpreterClass: interpreterClass ?? classOf(lists.interpreters.get(ids[name]), languageId),
      assignedAt: now,
    })),
  };
}

/** The lines of a CSV download, header first, with bars between cells. */
export async function linesAt(visitor, url) {
  return parse((await visitor.get(url)).html, { bom: true }).map((cells) => cells.join('|'));
}

export function linksIn(page, selector) {
  return page.root.querySelectorAll(`${selector} a`).map((link) => link.getAttribute('href'));
}

/** The events that a page links to, in order. */
export function eventIdsOn(page) {
  return linksIn(page, 'main').flatMap(
    (url) => /schedule\/view\/(\d+)$/.exec(url)?.slice(1).map(Number) ?? [],
  );
}
