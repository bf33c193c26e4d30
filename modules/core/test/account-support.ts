import { accountSettings, Accounts, reasonsToRegister, Settings, stateOf, SYSTEM } from '#core';

export const NEW_PASSWORD = 'quiet harbor under snow';
export const ANA = { firstName: 'Ana-María', lastName: 'Ruiz', email: 'ana@court.example', hat: 'USPO' };

/** Gives court personnel a reason to register, whichever modules are on. */
export class LibraryModule {
  name = 'library';
  getConfig = () => ({ contributions: [reasonsToRegister.add('borrow headsets')] });
}

export function setAccountSettings(office, values) {
  return office.get(Settings).save(SYSTEM, accountSettings, values);
}

export function accountOf(office, identity) {
  return office.get(Accounts).findByIdentity(identity);
}

export async function stateFor(office, identity) {
  return stateOf(await accountOf(office, identity));
}

export async function signsIn(office, identity, password) {
  return (await office.visitor().signIn(identity, password)).status === 303;
}

/** The link in the newest mail. */
export async function takeLink(office) {
  return (await office.takeMail()).at(-1).links[0];
}

/** Returns the mailed link. */
export async function register(office, fields = {}) {
  const answer = await office.visitor().submit('/user/register', { ...ANA, ...fields });
  if (answer.status !== 303) throw new Error(`Registration was refused: ${JSON.stringify(answer.errors)}`);
  return takeLink(office);
}

export async function resetLink(office, email) {
  await office.visitor().submit('/user/request-password', { email });
  return takeLink(office);
}

export function choosePassword(office, link, password = NEW_PASSWORD) {
  return office.visitor().submit(link, { password, passwordAgain: password });
}

export async function failSignIns(office, identity, times) {
  for (let tries = 0; tries < times; tries++) await signsIn(office, identity, 'wrong');
}
