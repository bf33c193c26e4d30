import { Catalog, Interpreter, InterpreterLanguage, named, Person, withPersonKeys } from '#core';
import { addEvent, seedSampleCourt } from '#test';
import { PersonalLinks } from '../src/personal-page/personal-links';

export const OFFICE = 'office@court.example';
export const CROWD = 'ana bea cruz dora eva flor gil hugo ines juan'.split(' ');

/** The sample court, with ten more contractors of Spanish. */
export async function seedCrowdedCourt(office) {
  const ids = await seedSampleCourt(office);
  await office.write(async (work) => {
    const { hats, languages } = await office.get(Catalog).lists();
    const hatId = named(hats.all, 'contract court interpreter').id;
    for (const name of CROWD) {
      const firstName = name[0].toUpperCase() + name.slice(1);
      const person = { firstName, lastName: 'Muestra', hatId, email: `${name}@court.example` };
      const id = (ids[name] = await work.insert(Person, withPersonKeys(person)));
      await work.insert(Interpreter, { id });
      await work.insertAll(InterpreterLanguage, [
        { interpreterId: id, languageId: named(languages.all, 'Spanish').id },
      ]);
    }
  });
  return ids;
}

/** A member of staff, and ways to play the interpreters, who go by their given names. */
export function useStaffingDesk(office) {
  const desk = {
    staff: undefined,
    add: (fields = {}) => addEvent(desk.staff, fields),
    /** Does it on the event's page or form, accepting any warnings. */
    async act(action, id, fields = {}) {
      const path = `/admin/schedule/${action}/${id}`;
      const answer = await (['edit', 'cancel'].includes(action)
        ? desk.staff.submit(path, fields)
        : desk.staff.post(path, fields));
      expect((answer.status === 409 ? await answer.press('Save anyway') : answer).status).toBe(303);
    },
    async pageOf(name) {
      const token = await office.write((work) => office.get(PersonalLinks).issue(work, office.ids[name]));
      return office.visitor().get(`/my/${token}`);
    },
    /** Returns the offer's path in the office, the mail, and the page that each interpreter's mail leads to. */
    async offer(id, names, fields = {}, query = '') {
      const interpreters = names.map((name) => office.ids[name]);
      const sent = await desk.staff.submit(`/admin/schedule/offer/${id}${query}`, {
        interpreters,
        ...fields,
      });
      expect([sent.status, sent.errors]).toEqual([303, {}]);
      const [mails, pages] = [await office.takeMail(), {}];
      for (const { to, links } of mails) pages[to.split('@')[0]] = await office.visitor().get(links[0]);
      return { path: sent.location, mails, pages };
    },
    /** Each one's status, by name. */
    async team(id) {
      const rows = await office.select(
        'SELECT p.email, a.status FROM assignments a JOIN people p ON p.id = a.interpreter_id WHERE a.event_id = ?',
        [id],
      );
      return Object.fromEntries(rows.map(({ email, status }) => [email.split('@')[0], status]));
    },
    /** What has gone since the last look, as "name: subject up to its colon". */
    async headlines() {
      return (await office.takeMail())
        .map(({ to, subject }) => `${to.split('@')[0]}: ${subject.split(':')[0]}`)
        .sort();
    },
  };
  beforeEach(async () => (desk.staff = await office.signIn('staff')));
  afterEach(() => office.takeMail());
  return desk;
}

export const reload = (page) => page.visitor.get(page.path);

export async function follow(page, selector) {
  return page.visitor.get(page.$(selector).getAttribute('href'));
}
