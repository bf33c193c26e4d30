import { createDecipheriv, hkdfSync } from 'node:crypto';
import fs from 'node:fs';
import { Database, Interpreter, InterpreterLanguage, KeyProblem, KeyRing } from '#core';
import { PASSWORD, useOffice } from '#test';
import { tablesOf } from '../../../test/support/snapshot';
import { VaultEntry } from '../src/secrets/vault-entry';
import {
  formOf,
  keyFileOf,
  PLAINTEXT,
  reveal,
  sealedIn,
  secretsIn,
  SHOWN,
  store,
  TYPED,
} from './private-details';

const office = useOffice();
let manager, boris;
beforeEach(async () => {
  [manager, boris] = [await office.signIn('manager'), office.ids.boris];
  fs.rmSync(keyFileOf(office), { force: true });
});

const actions = async () =>
  (await office.select("SELECT action FROM history WHERE subject = 'vault' ORDER BY id")).map(
    ({ action }) => action,
  );

describe('storing', () => {
  test('gives AES-256-GCM in the documented format, and the same value keeps its ciphertext', async () => {
    await store(manager, boris);
    const [sealed] = await sealedIn(office);
    const [nonce, ciphertext, tag] = sealed.number
      .split('.')
      .slice(2)
      .map((part) => Buffer.from(part, 'hex'));
    const key = Buffer.from(
      hkdfSync('sha256', secretsIn(office)[0], '', 'interpreters-office vault key', 32),
    );
    const decipher = createDecipheriv('aes-256-gcm', key, nonce).setAuthTag(tag);
    decipher.setAAD(Buffer.from(`interpreter ${boris} taxpayerNumber`));
    expect(`${decipher.update(ciphertext)}${decipher.final()}`).toBe('000456789');

    await store(manager, boris, { secretTaxpayerNumber: '000 45 6789' });
    expect(await sealedIn(office)).toEqual([sealed]);
  });

  test('leaves a value whose box is empty, and removes one on request', async () => {
    await store(manager, boris);
    await store(manager, boris, { removeBirthDate: 'on' });
    expect((await reveal(manager, boris)).facts).toEqual({ 'Taxpayer number': '000-45-6789' });
    const page = await (await office.signIn('staff')).get((await store(manager, boris, {})).location);
    expect(page.texts('#vault li, #vault a')).toEqual([
      'Taxpayer number: on file, encrypted',
      'Birth date: not on file',
    ]);
  });

  test.each([
    ['secretTaxpayerNumber', '000-45-678', 'nine digits'],
    ['secretBirthDate', '7/23/81', 'four digits'],
    ['secretBirthDate', 'Monday 7/23/1981', 'four digits'],
    ['secretBirthDate', '7/23/2031', 'in the past'],
  ])('refuses %s %s, and repeats nothing that was typed', async (name, typed, problem) => {
    const page = await store(manager, boris, { ...TYPED, [name]: typed });
    expect([page.status, page.errors]).toEqual([422, { [name]: expect.stringContaining(problem) }]);
    expect(page.html).not.toMatch(/000-45|7\/23|July 23/);
    expect(await sealedIn(office)).toEqual([]);
  });

  test('points out an unlikely age', async () => {
    const page = await (await store(manager, boris, { secretBirthDate: '5/11/2005' })).follow();
    expect(page.messages).toContainEqual(expect.stringContaining('under 18'));
  });

  test('does not overwrite what another manager has stored meanwhile', async () => {
    const open = await manager.get(formOf(boris));
    await store(await office.signIn('admin'), boris);
    const page = await open.submit({ secretTaxpayerNumber: '000-11-2222' });
    expect([page.status, page.text('.history')]).toEqual([409, expect.stringContaining('Alma Adler')]);
    expect((await reveal(manager, boris)).facts).toEqual(SHOWN);
  });

  test('ends with the interpreter', async () => {
    await store(manager, boris);
    await office.write(async (work) => {
      await work.deleteWhere(InterpreterLanguage, { interpreterId: boris });
      await work.deleteWhere(Interpreter, { id: boris });
    });
    expect(await sealedIn(office)).toEqual([]);
  });

  test('keeps its interpreter from being deleted, until the values have been removed', async () => {
    await store(manager, boris);
    const record = await manager.get(`/admin/interpreters/${boris}`);
    expect(record.text()).toContain('remove the private details first');
    await manager.post(`/admin/interpreters/delete/${boris}`, { version: 1 });
    expect(await sealedIn(office)).toHaveLength(1);

    await office.write((work) =>
      work.housekeep('UPDATE vault_entries SET taxpayer_number = NULL, birth_date = NULL', []),
    );
    await (await manager.get(record.path)).press('Delete for good');
    expect((await manager.get(record.path)).status).toBe(404);
  });

  test('puts plaintext in no table, log or page, even when the session has ended', async () => {
    const pages = [await (await store(manager, boris)).follow(), await manager.get(formOf(boris))];
    expect((await reveal(manager, boris)).html).toMatch(PLAINTEXT);
    pages.push(await manager.get(`${formOf(boris)}/reveal`));
    office.passMinutes(13 * 60);
    expect((await pages[1].submit(TYPED)).location).toBe('/login');

    const rows = [];
    for (const table of (await tablesOf(office.get(Database))).tables)
      rows.push(await office.select(`SELECT * FROM ${table}`));
    pages.push(await (await manager.signIn('manager', PASSWORD)).follow());
    expect(pages.at(-1).text()).toContain('type them again');
    expect(JSON.stringify([rows, office.logged, pages.map(({ html }) => html)])).not.toMatch(PLAINTEXT);
  });
});

describe('revealing', () => {
  beforeEach(() => store(manager, boris));

  test('needs the password each time, is not cached, and is recorded', async () => {
    const [wrong, right] = [await reveal(manager, boris, 'a guess'), await reveal(manager, boris)];
    expect([wrong.status, wrong.facts, right.facts]).toEqual([422, {}, SHOWN]);
    expect(right.headers['cache-control']).toBe('no-store');
    expect((await reveal(manager, boris, '')).errors).toEqual({ password: 'Enter your password' });
    expect(await actions()).toEqual([
      'private details changed',
      'reveal refused',
      'private details revealed',
    ]);
    expect((await manager.get(formOf(boris))).text('.history li')).toMatch(
      /Marco Mills.*Boris Volkov.*date shown/,
    );
  });

  test('is denied to staff, whatever they send', async () => {
    const page = await (await office.signIn('staff')).post(`${formOf(boris)}/reveal`, { password: PASSWORD });
    expect([page.status, page.facts]).toEqual([403, {}]);
  });

  test('stops for a while after five wrong passwords, but not after right ones', async () => {
    for (let tries = 0; tries < 6; tries++) expect((await reveal(manager, boris)).status).toBe(200);
    for (let tries = 0; tries < 5; tries++) await reveal(manager, boris, 'a guess');
    const page = await reveal(await office.signIn('manager'), boris);
    expect([page.status, page.facts]).toEqual([429, {}]);
    office.passMinutes(16);
    expect((await reveal(manager, boris)).facts).toEqual(SHOWN);
  });

  test('gives nothing for a value that was copied to another interpreter or field', async () => {
    const [{ number }] = await sealedIn(office);
    await office.write(async (work) => {
      await work.updateWhere(VaultEntry, { id: boris }, { birthDate: number });
      await work.insertAll(VaultEntry, [{ id: office.ids.ximena, taxpayerNumber: number }]);
    });
    const unreadable = expect.stringContaining('altered or damaged');
    expect((await reveal(manager, boris)).facts).toEqual({ ...SHOWN, 'Birth date': unreadable });
    expect((await reveal(manager, office.ids.ximena)).facts).toEqual({ 'Taxpayer number': unreadable });
  });
});

test('a sealed value with any one character altered does not open', () => {
  const ring = new KeyRing('vault', 'k'.repeat(32), []);
  const sealed = ring.seal('000456789', 'here');
  expect([ring.open(sealed, 'here'), ring.seal('000456789', 'here') === sealed]).toEqual([
    '000456789',
    false,
  ]);
  for (const [at, character] of [...sealed].entries()) {
    const altered = sealed.slice(0, at) + (character === '0' ? '1' : '0') + sealed.slice(at + 1);
    expect(ring.open(altered, 'here')).toBeInstanceOf(KeyProblem);
  }
});
