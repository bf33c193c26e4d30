import {
  Ban,
  caseColumnsOf,
  Catalog,
  fold,
  Interpreter,
  InterpreterLanguage,
  named,
  Person,
  withPersonKeys,
} from '#core';
import { Assignment, CourtEvent } from '../../scheduling/src/events/entities';
import { MarkedDay } from '../src/availability/marked-day';

export const MONDAY = '2023-05-15';

/** Puts records straight into the sample court, whatever warnings they would raise. */
export function stageIn(office) {
  const idOf = async (list, name) => named((await office.get(Catalog).lists())[list].all, name).id;
  return {
    async interpreter(
      name,
      { languages = ['Spanish'], credential = 'AOUSC-certified', isStaff = false } = {},
    ) {
      const [firstName, lastName] = name.split(' ');
      const hatId = await idOf('hats', `${isStaff ? 'staff' : 'contract'} court interpreter`);
      const credentialId = await idOf('credentials', credential);
      const languageIds = await Promise.all(languages.map((language) => idOf('languages', language)));
      return office.write(async (work) => {
        const email = `${fold(firstName)}@interpreters.example`;
        const id = await work.insert(Person, withPersonKeys({ firstName, lastName, hatId, email }));
        await work.insert(Interpreter, { id });
        await work.insertAll(
          InterpreterLanguage,
          languageIds.map((languageId) => ({ interpreterId: id, languageId, credentialId })),
        );
        return id;
      });
    },

    /** An hour's plea before Judge Okafor. */
    async event(time, { language = 'Spanish', team = [], serial = 0, cancelled = false, ...columns } = {}) {
      const { cancellationReasons } = await office.get(Catalog).lists();
      const row = {
        date: MONDAY,
        time,
        languageId: await idOf('languages', language),
        eventTypeId: await idOf('eventTypes', 'plea'),
        judgeId: office.ids.okafor,
        hatId: await idOf('hats', 'Magistrates'),
        submissionDate: '2023-01-03',
        cancellationReasonId: cancelled ? cancellationReasons.all[0].id : null,
        createdAt: office.now,
        ...caseColumnsOf(serial ? { office: 1, year: 2023, type: 'cr', serial } : null),
        ...columns,
      };
      return office.write(async (work) => {
        const eventId = await work.insert(CourtEvent, row);
        const assignment = {
          eventId,
          eventDate: row.date,
          status: 'confirmed',
          interpreterClass: 'certified',
          assignedAt: office.now,
        };
        await work.insertAll(
          Assignment,
          team.map((interpreterId) => ({ ...assignment, interpreterId })),
        );
        return eventId;
      });
    },

    mark: (interpreterId, morning, afternoon = morning, date = MONDAY) =>
      office.write((work) => work.insertAll(MarkedDay, [{ interpreterId, date, morning, afternoon }])),

    ban: (interpreterId, personId) =>
      office.write((work) => work.insertAll(Ban, [{ interpreterId, personId }])),
  };
}
