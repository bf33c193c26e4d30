import {
  AccountManager,
  Catalog,
  fold,
  Interpreter,
  InterpreterLanguage,
  Judge,
  Location,
  named,
  officeSettings,
  Person,
  Settings,
  SYSTEM,
  withPersonKeys,
} from '#core';

export const PASSWORD = 'seven lamps in a row';

/** A routine event, as the event form takes it. Choices go by their labels. */
export const PLEA = {
  date: '5/15/23',
  time: '10',
  language: 'Spanish',
  eventType: 'plea',
  judge: 'Okafor',
  hat: 'Magistrates',
};

/** A small invented court. Returns the ids of what it holds, by name. */
export function seedSampleCourt(office) {
  return office.write(async (work) => {
    const lists = await office.get(Catalog).lists();
    const idOf = (list, name) => named(lists[list].all, name).id;
    const ids = {};

    const place = (name, type, parentId = null) =>
      work.insert(Location, { name, nameKey: fold(name), typeId: idOf('locationTypes', type), parentId });
    ids.courthouse = await place('Main Courthouse', 'courthouse');
    ids.room11A = await place('11A', 'courtroom', ids.courthouse);
    ids.room9B = await place('9B', 'courtroom', ids.courthouse);
    ids.jail = await place('County Jail', 'jail');

    const details = (firstName, lastName, hat) => ({
      firstName,
      lastName,
      hatId: idOf('hats', hat),
      email: `${fold(firstName)}@court.example`,
    });
    const person = (...name) => work.insert(Person, withPersonKeys(details(...name)));
    for (const [key, firstName, lastName, defaultLocationId] of [
      ['okafor', 'Adaeze', 'Okafor', ids.room11A],
      ['lindqvist', 'Nils', 'Lindqvist', ids.room9B],
    ]) {
      const personId = (ids[`${key}Person`] = await person(firstName, lastName, 'Judge'));
      ids[key] = await work.insert(Judge, {
        personId,
        kindId: idOf('judgeKinds', 'USDJ'),
        defaultLocationId,
      });
    }

    for (const [firstName, lastName, hat, language, credential] of [
      ['Ximena', 'Núñez', 'staff court interpreter', 'Spanish', 'AOUSC-certified'],
      ['Yolanda', 'Peña', 'contract court interpreter', 'Spanish', 'AOUSC-certified'],
      ['Boris', 'Volkov', 'contract court interpreter', 'Russian', 'Professionally Qualified'],
    ]) {
      const id = (ids[fold(firstName)] = await person(firstName, lastName, hat));
      await work.insert(Interpreter, { id });
      await work.insertAll(InterpreterLanguage, [
        {
          interpreterId: id,
          languageId: idOf('languages', language),
          credentialId: idOf('credentials', credential),
        },
      ]);
    }

    ids.roe = await person('Jane', 'Roe', 'AUSA');
    for (const [username, role, ...name] of [
      ['admin', 'administrator', 'Alma', 'Adler', 'Interpreters Office staff'],
      ['manager', 'manager', 'Marco', 'Mills', 'Interpreters Office staff'],
      ['staff', 'staff', 'Sam', 'Stone', 'Interpreters Office staff'],
      ['clerk', 'submitter', 'Cleo', 'Clark', 'Law Clerk'],
    ]) {
      ids[username] = await office
        .get(AccountManager)
        .create(SYSTEM, { username, role, password: PASSWORD, ...details(...name) });
    }

    await office.get(Settings).save(SYSTEM, officeSettings, {
      courtName: 'Test District',
      officeEmail: 'office@court.example',
      officePhone: '(212) 555-0100',
    });
    return ids;
  });
}

/** Adds an event through the form, accepting any warnings, and returns its id. */
export async function addEvent(visitor, fields = {}) {
  let answer = await visitor.submit('/admin/schedule/add', { ...PLEA, ...fields });
  if (answer.status === 409) answer = await answer.press('Save anyway');
  if (answer.status !== 303) throw new Error(`The event was refused: ${JSON.stringify(answer.errors)}`);
  return Number(answer.location.split('/').pop());
}
