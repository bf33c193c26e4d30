import bcrypt from 'bcrypt';
import { Accounts, User } from '#core';
import { TestOffice, useOffice } from '#test';

const office = useOffice();
const LONG = 'ñ'.repeat(36);

const hashOfStaff = async () => (await office.get(Accounts).findByIdentity('staff')).passwordHash;
const signsIn = async (password) => (await office.visitor().signIn('staff', password)).status === 303;

/** PHP hashes a password's bytes as they are, with the same algorithm under another prefix. */
async function importPassword(password) {
  const passwordHash = (await bcrypt.hash(password, 4)).replace('$2b$', '$2y$');
  await office.write((work) => work.updateWhere(User, { username: 'staff' }, { passwordHash }));
  return passwordHash;
}

test('an imported password works, also when not normalized, and is then hashed our way', async () => {
  const decomposed = 'Contrasen\u0303a7x';
  const imported = await importPassword(decomposed);
  expect([await signsIn('Contrasena7x'), await hashOfStaff()]).toEqual([false, imported]);
  expect(await Promise.all([signsIn(decomposed), signsIn(decomposed)])).toEqual([true, true]);
  expect(await hashOfStaff()).toMatch(/^\$2b\$/);
  expect([await signsIn(decomposed), await signsIn(decomposed.normalize('NFC'))]).toEqual([true, true]);
});

test.each([
  ['past 72 bytes', `${LONG}Tail9`, `${LONG}Tale9`],
  ['of 280 characters', 'Abc1'.repeat(70), 'Abc1'.repeat(69)],
  ['typed with a space around it', 'Courthouse9', ' Courthouse9 '],
])(
  'one %s works as it did, and a slip that PHP ignored never becomes the password',
  async (_, password, slip) => {
    const imported = await importPassword(password);
    expect([await signsIn(slip), await hashOfStaff()]).toEqual([true, imported]);
    expect([await signsIn(`x${password}`), await signsIn(password)]).toEqual([false, true]);
  },
);

test('the setup page names the other ways to fill an office', async () => {
  const fresh = await new TestOffice().start();
  const page = await fresh.visitor().get(/\/setup\?token=\S+/.exec(fresh.said.join('\n'))[0]);
  await fresh.stop();
  expect(page.texts('main code')).toEqual(['import:legacy', 'db:restore']);
});
