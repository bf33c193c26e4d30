import { AccountManager, Accounts, Catalog, ChambersMember, CourtClock, named, SYSTEM } from '#core';
import { PASSWORD, seedSampleCourt, useOffice } from '#test';

/** A clerk's routine request, three business days ahead. Choices go by their labels. */
export const REQUEST = { date: '5/15/23', time: '10', language: 'Spanish', eventType: 'plea' };

export const INTERVIEW = { eventType: 'probation PSI interview', judge: 'Okafor' };

/** `clerk` and `deputy` work for Judge Okafor, `newcomer` only says so, and `stranger` works for Judge Lindqvist. */
async function seed(office) {
  const ids = await seedSampleCourt(office);
  await office.write(async (work) => {
    const { hats } = await office.get(Catalog).lists();
    for (const [username, hat] of [
      ['deputy', 'Courtroom Deputy'],
      ['newcomer', 'Law Clerk'],
      ['stranger', 'Law Clerk'],
      ['officer', 'USPO'],
      ['colleague', 'USPO'],
    ]) {
      const person = { firstName: 'Pat', lastName: username, email: `${username}@court.example` };
      const account = { username, role: 'submitter', password: PASSWORD, hatId: named(hats.all, hat).id };
      ids[username] = await office.get(AccountManager).create(SYSTEM, { ...person, ...account });
    }
    for (const [username, judgeId, approvedAt] of [
      ['clerk', ids.okafor, work.now],
      ['deputy', ids.okafor, work.now],
      ['newcomer', ids.okafor, null],
      ['stranger', ids.lindqvist, work.now],
    ]) {
      const { personId } = await office.get(Accounts).find(ids[username]);
      await work.insertAll(ChambersMember, [{ personId, judgeId, approvedAt }]);
    }
  });
  return ids;
}

export function useCourt(options = {}) {
  const office = useOffice({ seed, ...options });
  afterEach(() => office.takeMail());
  return office;
}

/** To the court's wall-clock time. Sessions from before may have expired. */
export function setClock(office, moment) {
  const [date, time] = moment.split(' ');
  office.now = office.get(CourtClock).instantOf({ date, time });
}

export const ask = (visitor, fields = {}) => visitor.submit('/requests/create', { ...REQUEST, ...fields });

export async function addRequest(visitor, fields = {}) {
  const answer = await ask(visitor, fields);
  if (answer.status !== 303) throw new Error(`The request was refused: ${JSON.stringify(answer.errors)}`);
  return Number(answer.location.split('/').pop());
}

export const change = (visitor, id, fields) => visitor.submit(`/requests/update/${id}`, fields);

export const cancel = (visitor, id, fields = {}) => visitor.submit(`/requests/cancel/${id}`, fields);

export const statusOf = async (visitor, id) =>
  (await visitor.get(`/requests/view/${id}`)).text('.request-status .tag');

export const listedIn = (page) =>
  page.root
    .querySelectorAll('.request-table .when a')
    .map((link) => Number(link.getAttribute('href').split('/').pop()));

/** Saves the event's form, accepting any warnings. */
export async function editEvent(desk, id, fields) {
  let answer = await desk.submit(`/admin/schedule/edit/${id}`, fields);
  if (answer.status === 409) answer = await answer.press('Save anyway');
  if (answer.status !== 303) throw new Error(`The change was refused: ${JSON.stringify(answer.errors)}`);
}

/** A request on the schedule, with the event then edited as `event` says, and the mail so far thrown away. */
export async function addScheduled(office, fields = {}, event = undefined, username = 'clerk') {
  const [submitter, desk] = [await office.signIn(username), await office.signIn('manager')];
  const id = await addRequest(submitter, fields);
  await desk.post(`/admin/requests/schedule/${id}`);
  const [{ eventId }] = await office.select('SELECT event_id AS eventId FROM requests WHERE id = ?', [id]);
  if (event) await editEvent(desk, eventId, event);
  await office.takeMail();
  return { submitter, desk, id, eventId, eventPage: () => desk.get(`/admin/schedule/view/${eventId}`) };
}

/** By recipient, without the domain. It fails if anyone has two. */
export async function mailTo(office) {
  const mails = await office.takeMail();
  const byName = Object.fromEntries(mails.map((mail) => [mail.to.split('@')[0], mail]));
  expect(Object.keys(byName)).toHaveLength(mails.length);
  return byName;
}
