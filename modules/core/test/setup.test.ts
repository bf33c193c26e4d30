import { PASSWORD, PLEA, useOffice } from '#test';

const office = useOffice({ seed: () => ({}) });
const link = () => /\/setup\?token=\S+/.exec(office.said.join('\n'))[0];
const ANSWERS = {
  courtName: 'District of Guam',
  timeZone: 'Pacific/Guam',
  lastName: 'Adler',
  email: 'alma@court.example',
  username: 'alma',
  password: PASSWORD,
  passwordAgain: PASSWORD,
};

test('the printed link sets up an office that can enter an event at once, and then stops working', async () => {
  const visitor = office.visitor();
  const home = await (await visitor.submit(link(), ANSWERS)).follow();
  expect(home.text('h1')).toMatch(/District of Guam.*Thursday, May 11, 2023/);

  const added = await visitor.submit('/admin/schedule/add', { ...PLEA, judge: 'duty magistrate' });
  expect((await added.follow()).text('h1')).toBe('Plea, Spanish');
  expect((await office.visitor().get(link())).status).toBe(404);
});

test('without the link there is no way in, and the sign-in page says where to find it', async () => {
  const visitor = office.visitor();
  expect((await visitor.get('/setup')).status).toBe(404);
  expect((await visitor.post('/setup?token=guess', ANSWERS)).status).toBe(404);
  expect((await visitor.get('/login')).text()).toContain('setup link');
});

test('mistakes are pointed out, and all but the passwords are kept', async () => {
  const page = await office
    .visitor()
    .submit(link(), { ...ANSWERS, timeZone: 'Mars/Olympus', email: 'alma', passwordAgain: 'other' });
  expect(Object.keys(page.errors)).toEqual(['timeZone', 'email', 'passwordAgain']);
  expect(page.values).toMatchObject({ courtName: 'District of Guam', email: 'alma', password: '' });
});

test('the first administrator’s password must be hard to guess, too', async () => {
  const weak = { password: 'alma@court.example', passwordAgain: 'alma@court.example' };
  const page = await office.visitor().submit(link(), { ...ANSWERS, ...weak });
  expect(page.errors).toEqual({ password: expect.stringContaining('too easy to guess') });
});

test('two people who use the link together make one administrator', async () => {
  const pages = [await office.visitor().get(link()), await office.visitor().get(link())];
  await Promise.all(
    pages.map((page, n) =>
      page.submit({ ...ANSWERS, username: `user${n}`, email: `user${n}@court.example` }),
    ),
  );
  expect(await office.count('users')).toBe(1);
});
