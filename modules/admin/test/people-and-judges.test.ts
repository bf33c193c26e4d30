import { ChambersMember, Person, User } from '#core';
import { addEvent, useOffice } from '#test';
import { addRecord, idIn, namesAt } from './record-support';

const office = useOffice();
let manager;
beforeEach(async () => (manager = await office.signIn('manager')));

const personRow = async (id) =>
  (await office.select('SELECT email, hat_id, active FROM people WHERE id = ?', [id]))[0];
const giveAccount = (personId) =>
  office.write((work) => work.insert(User, { personId, role: 'administrator', createdAt: work.now }));

describe('someone with an account', () => {
  test.each([
    ['people', 'roe', 'paralegal'],
    ['interpreters', 'ximena', 'contract court interpreter'],
  ])('keeps their address, hat and state whatever is sent to the form for %s', async (path, who, hat) => {
    const id = office.ids[who];
    await giveAccount(id);
    const before = await personRow(id);
    const form = await manager.get(`/admin/${path}/edit/${id}`);
    const page = await form.submit({
      email: 'marco@else.example',
      hatId: await idIn(office, 'hats', hat),
      active: '',
    });
    expect(Object.keys(page.errors).sort()).toEqual(['active', 'email', 'hatId']);
    expect((await form.submit({ asked: 'email active' })).status).toBe(422);

    const saved = await (await form.submit({ mobilePhone: '2125550122' })).follow();
    expect([saved.facts['Mobile phone'], await personRow(id)]).toEqual(['(212) 555-0122', before]);
    expect(saved.texts('main button')).not.toContain('Deactivate');
  });

  test('has a link to the account’s page', async () => {
    const [{ id }] = await office.select('SELECT person_id AS id FROM users WHERE id = ?', [
      office.ids.clerk,
    ]);
    const link = (await manager.get(`/admin/people/edit/${id}`)).$('main a[href^="/admin/users"]');
    expect(link.getAttribute('href')).toBe(`/admin/users/${office.ids.clerk}`);
  });

  test('has it edited at their person’s number, too', async () => {
    const accountId = await giveAccount(office.ids.roe);
    const { location } = await manager.get(`/admin/users/edit/person/${office.ids.roe}`);
    expect(location).toBe(`/admin/users/edit/${accountId}`);
  });

  test('who is a judge keeps their address, and stays active as a person when they leave the bench', async () => {
    const { okafor, okaforPerson } = office.ids;
    await giveAccount(okaforPerson);
    const before = await personRow(okaforPerson);
    expect((await manager.submit(`/admin/judges/edit/${okafor}`, { email: 'x@else.example' })).status).toBe(
      422,
    );
    await (await manager.get(`/admin/judges/${okafor}`)).press('Deactivate');
    expect([await namesAt(manager, '/admin/judges?active=no'), await personRow(okaforPerson)]).toEqual([
      ['Okafor, Adaeze'],
      before,
    ]);
  });
});

test('a person’s page offers an invitation to those who could have an account, and have none', async () => {
  const fields = { lastName: 'Ito', hatId: 'USPO', email: 'ito@court.example' };
  const ito = await addRecord(manager, 'people', fields);
  const { ximena, yolanda, roe, okafor } = office.ids;
  const offerAt = async (path, visitor = manager) =>
    (await visitor.get(`/admin/${path}`)).$('main a[href^="/admin/users/add"]')?.getAttribute('href');

  expect(await offerAt(`interpreters/${ximena}`)).toBe(`/admin/users/add/person/${ximena}`);
  for (const path of [`interpreters/${yolanda}`, `people/${roe}`, `judges/${okafor}`, 'languages/1'])
    expect([path, await offerAt(path)]).toEqual([path, undefined]);
  expect(await offerAt(`people/${ito}`, await office.signIn('staff'))).toBeUndefined();

  await manager.submit(await offerAt(`people/${ito}`), { role: 'submitter' });
  expect((await manager.get(`/admin/people/${ito}`)).facts.Account).toBe('Open the account’s page');
});

test('an address belongs to one active person, and a namesake is only pointed out', async () => {
  const add = (fields) =>
    manager.submit('/admin/people/add', { lastName: 'Pena', hatId: 'paralegal', ...fields });
  expect((await add({ email: 'ALMA@court.example' })).errors.email).toContain(
    'Alma Adler (Interpreters Office staff)',
  );
  expect((await add({ firstName: 'Y.' })).warnings).toEqual([
    'Yolanda Peña (contract court interpreter) is already on record. Is this the same person?',
  ]);
  expect((await add({ firstName: 'Yusuf' })).status).toBe(303);

  const id = await addRecord(manager, 'people', {
    lastName: 'Old',
    hatId: 'AUSA',
    email: 'jane@court.example',
    active: [],
  });
  expect((await (await manager.get(`/admin/people/${id}`)).press('Activate')).errors.email).toContain(
    'Jane Roe',
  );
});

test('the people form makes no judge, and sends judges and interpreters to their own pages', async () => {
  const { okafor, okaforPerson, boris } = office.ids;
  const fields = { lastName: 'Ito', hatId: await idIn(office, 'hats', 'Judge') };
  expect((await manager.submit('/admin/people/add', fields)).errors.hatId).toContain('lists of their own');
  expect((await manager.get(`/admin/people/edit/${okaforPerson}`)).location).toBe(
    `/admin/judges/edit/${okafor}`,
  );
  expect((await manager.get(`/admin/people/${boris}`)).location).toBe(`/admin/interpreters/${boris}`);
  expect((await (await manager.get(`/admin/people/judge/${okaforPerson}`)).follow()).text('h1')).toBe(
    'Okafor, Adaeze',
  );
  expect(await namesAt(manager, `/admin/people?hat=${await idIn(office, 'hats', 'AUSA')}`)).toEqual([
    'Roe, Jane',
  ]);
});

test('an old value that today’s rules would refuse doesn’t stand in the way of an edit', async () => {
  await office.write((work) => work.updateWhere(Person, { id: office.ids.roe }, { officePhone: 'ext 12' }));
  const page = await (
    await manager.submit(`/admin/people/edit/${office.ids.roe}`, { middleName: 'A.' })
  ).follow();
  expect(page.facts['Office phone']).toBe('ext 12');
});

test('a generic judge has a name and no person, and stays generic', async () => {
  const people = await office.count('people');
  const add = (lastName) => manager.submit('/admin/judges/add?generic=on', { lastName });
  const refused = await add('Duty Magistrate');
  expect([refused.errors.lastName, refused.$('#firstName')]).toEqual([
    expect.stringContaining('Another generic'),
    null,
  ]);
  const { location } = await refused.submit({ defaultLocationId: 'County Jail' });
  expect(await office.count('people')).toBe(people);
  expect((await manager.get('/admin/schedule/add')).texts('#judge option')).toContain('Duty Magistrate');

  const edit = location.replace('judges/', 'judges/edit/');
  expect((await manager.submit(edit, { generic: '' })).errors.generic).toContain('can’t become');
  expect((await manager.submit(edit, { email: 'a@b.example' })).errors.email).toContain('no contact details');
});

test('a named judge needs a kind, is listed by it, and is kept while someone works in chambers', async () => {
  expect((await manager.submit('/admin/judges/add', { lastName: 'Abe' })).errors).toEqual({
    kindId: 'Choose the kind of judge',
  });
  const judgeId = await addRecord(manager, 'judges', { lastName: 'Abe', kindId: 'USMJ' });
  expect((await namesAt(manager, '/admin/judges')).slice(0, 4)).toEqual([
    'Lindqvist, Nils',
    'Okafor, Adaeze',
    'Abe',
    'duty magistrate',
  ]);

  await office.write((work) => work.insertAll(ChambersMember, [{ judgeId, personId: office.ids.roe }]));
  const page = await (await manager.post(`/admin/judges/delete/${judgeId}`, { version: 1 })).follow();
  expect(page.text()).toMatch(/used by people in chambers.*Jane Roe AUSA not yet approved/);
});

test('a judge’s new address outside the court’s domains is a warning, once', async () => {
  await (await office.signIn('admin')).submit('/admin/configuration/accounts', { domains: 'court.example' });
  const edit = (fields) => manager.submit(`/admin/judges/edit/${office.ids.okafor}`, fields);
  expect((await edit({ email: 'okafor@COURT.example' })).status).toBe(303);
  const page = await edit({ email: 'okafor@cuort.example' });
  expect(page.warnings).toEqual(['okafor@cuort.example is outside the court’s domains: court.example.']);
  expect((await page.press('Save anyway')).status).toBe(303);
  expect((await edit({ middleName: 'N.' })).status).toBe(303);
  expect((await edit({ email: '' })).status).toBe(303);
});

test('a judge’s new courtroom takes back the confirmations of the events that it moves', async () => {
  const moved = await addEvent(manager, { interpreters: 'Peña' });
  await addEvent(manager, { interpreters: 'Núñez', location: 'County Jail', time: '2' });
  await office.write((work) => work.manager.query("UPDATE assignments SET status = 'confirmed'"));

  const page = await manager.submit(`/admin/judges/edit/${office.ids.okafor}`, { defaultLocationId: '9B' });
  expect(page.warnings).toEqual([expect.stringContaining('This moves 1 coming event')]);
  await page.press('Save anyway');
  expect(await office.select('SELECT status FROM assignments ORDER BY event_id')).toEqual([
    { status: 'assigned' },
    { status: 'confirmed' },
  ]);
  expect((await manager.get(`/admin/schedule/view/${moved}`)).text('.history')).toContain(
    'now 9B, Main Courthouse',
  );
});
