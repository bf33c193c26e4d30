import { Catalog, Interpreter, named, Person } from '#core';
import { useOffice } from '#test';

const office = useOffice();
const change = (Entity, name, values) =>
  office.write((work) => work.updateWhere(Entity, { id: office.ids[name] }, values));
let staff, spanish;
beforeEach(async () => {
  staff = await office.signIn('staff');
  spanish = named((await office.get(Catalog).lists()).languages.all, 'Spanish').id;
  for (const name of ['yolanda', 'boris']) await change(Interpreter, name, { listedPublicly: true });
});

/** By the button on the roster. */
async function open(query = '') {
  const roster = await staff.get(`/admin/interpreters?${query}`);
  return staff.get(roster.$('a[href*=send-list]').getAttribute('href'));
}
const preview = async (query) => (await open(query)).submit({ to: 'Pat Doe <pat@firm.example>' });
const listed = async (query) => (await preview(query)).texts('.sheet li').map((line) => line.split(' ')[0]);

test('a roster holds those who match and have agreed, and only what a caller needs of them', async () => {
  await change(Person, 'yolanda', { mobilePhone: '(212) 555-0142' });
  await change(Interpreter, 'yolanda', { homePhone: '(212) 555-0177', comments: 'Often late' });
  const page = await preview(`language=${spanish}`);
  expect(page.text('#extent')).toMatch(/name 1 interpreter\. It leaves out 1 /);
  expect((await page.press('Send')).location).toBe(`/admin/interpreters?language=${spanish}`);

  const [{ to, subject, text }] = await office.takeMail();
  expect([to, subject, text.split('\n')[0]]).toEqual([
    'pat@firm.example',
    'List of Spanish interpreters',
    'Dear Pat Doe,',
  ]);
  expect(text.match(/^- .*\n.*/gm)).toEqual([
    expect.stringMatching(/^- Yolanda Peña, Spanish \(\w+\)\n +yolanda@court.example · \(212\) 555-0142$/),
  ]);
  expect(await office.count("history WHERE subject = 'roster'")).toBe(1);
});

test('every filter of the roster counts', async () => {
  await change(Interpreter, 'boris', { clearanceDate: '2023-01-05' });
  expect([await listed(), await listed('name=pena'), await listed('clearance=valid')]).toEqual([
    ['Yolanda', 'Boris'],
    ['Yolanda'],
    ['Boris'],
  ]);
  await change(Person, 'boris', { active: false });
  expect([await listed(), await listed('active=no')]).toEqual([['Yolanda'], ['Boris']]);
  expect((await preview('active=all')).text('.caution')).toBe('The list holds 1 inactive interpreter.');
});

test('one who withdraws after the preview is not sent out', async () => {
  const page = await preview();
  await change(Interpreter, 'boris', { listedPublicly: false });
  const refused = await page.press('Send');
  expect([refused.status, refused.texts('.sheet li').length, await office.count('outbox')]).toEqual([
    409, 1, 0,
  ]);
});

test.each([
  ['', { to: '' }, 'to'],
  ['', { cc: 'pat' }, 'cc'],
  ['', { body: 'No list' }, 'body'],
  ['name=ximena', {}, 'body'],
])('with the filter "%s", %j is refused', async (query, fields, name) => {
  const page = await (await open(query)).submit({ to: 'pat@firm.example', ...fields });
  expect([page.status, Object.keys(page.errors)]).toEqual([422, [name]]);
});
