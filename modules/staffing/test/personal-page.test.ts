import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { Database, Person, RateLimiter } from '#core';
import { useOffice } from '#test';
import { Backups } from '../../core/src/backup/backups';
import { readOnlyKeyOf } from '../src/personal-page/personal-links';
import { ANSWER_LIMIT } from '../src/personal-page/visits';
import { follow, reload, useStaffingDesk } from './interpreters';

const office = useOffice();
const desk = useStaffingDesk(office);
const DECLINE = 'a[href$=decline]';
const statusOf = async (link) => (await office.visitor().get(link)).status;
const record = (visitor = desk.staff) => visitor.get(`/admin/interpreters/${office.ids.yolanda}`);

async function mailedLink() {
  await (await record()).press('Mail a link');
  return (await office.takeMail())[0].links[0];
}

describe('a link', () => {
  test('works beside earlier ones until all are revoked, and the next mail brings a new one', async () => {
    const links = [await mailedLink(), await mailedLink()];
    expect(await Promise.all(links.map(statusOf))).toEqual([200, 200]);
    const open = await office.visitor().get(links[0]);

    const after = await (await (await record()).press('Revoke all links')).follow();
    expect(after.text()).toContain('Personal links revoked by Sam Stone');
    expect((await reload(open)).text('h1')).toBe('This link does not work');
    expect(await Promise.all([...links, await mailedLink()].map(statusOf))).toEqual([404, 404, 200]);
  });

  test.each([{ active: false }, { emailKey: 'right@court.example' }])(
    'stops working after %j',
    async (change) => {
      const link = await mailedLink();
      await office.write((work) => work.updateWhere(Person, { id: office.ids.yolanda }, change));
      expect(await statusOf(link)).toBe(404);
    },
  );

  test('can be shown to a manager, which the history records', async () => {
    expect((await record()).text('#personal-links')).not.toContain('Show a link');
    const shown = await (await record(await office.signIn('manager'))).press('Show a link');
    const page = await office.visitor().get(new URL(shown.$('#link').getAttribute('value')).pathname);
    expect(page.text('h1')).toBe('Yolanda Peña');
    expect((await record()).text()).toContain('Personal link shown by Marco Mills');
  });

  test('is in no log, backup or Referer, and nothing that is stored opens the page', async () => {
    await desk.add({ interpreters: 'Peña' });
    const link = await mailedLink();
    const token = link.split('/').pop();
    const page = await office.visitor().get(link);
    const answers = [
      page,
      await page.press('Confirm'),
      await page.visitor.send(link, {}),
      await desk.staff.send(link, {}),
    ];
    for (const tail of ['/offers/9', '/nothing', '%E0']) answers.push(await page.visitor.get(link + tail));
    expect(answers.map(({ status }) => status)).toEqual([200, 303, 403, 403, 404, 404, 400]);
    expect(new Set(answers.map(({ headers }) => headers['referrer-policy']))).toEqual(
      new Set(['no-referrer']),
    );

    const file = path.join(office.storage.folder, 'stolen.gz');
    await office.get(Backups).take('manual', file);
    const kept =
      zlib.gunzipSync(fs.readFileSync(file)) +
      JSON.stringify([office.logged, await office.select('SELECT * FROM sessions')]);
    const [{ digest }] = await office.select('SELECT digest FROM personal_links');
    expect([digest, token, readOnlyKeyOf(token)].map((secret) => kept.includes(secret))).toEqual([
      true,
      false,
      false,
    ]);
    expect([await statusOf(`/my/${digest}`), await statusOf(`/my/${readOnlyKeyOf(token)}`)]).toEqual([
      404, 404,
    ]);
  });

  test('changes nothing by being opened, and takes only so many answers', async () => {
    const id = await desk.add({ interpreters: 'Peña' });
    const page = await desk.pageOf('yolanda');
    const state = async () => [
      await office.get(Database).refresh(),
      await office.count('sessions'),
      await office.count('rate_limits'),
    ];
    const before = await state();
    expect([(await follow(page, DECLINE)).status, (await reload(page)).status]).toEqual([200, 200]);
    expect(await state()).toEqual(before);

    const limit = { name: `personal page ${office.ids.yolanda}`, ...ANSWER_LIMIT };
    await office.get(RateLimiter).take([limit]);
    await office.write((work) => work.housekeep('UPDATE rate_limits SET hits = ?', [limit.hits]));
    expect([(await page.press('Confirm')).status, await desk.team(id)]).toEqual([
      429,
      { yolanda: 'assigned' },
    ]);
    office.passMinutes(limit.minutes);
    expect((await page.press('Confirm')).status).toBe(303);
  });
});

test('the page shows their own coming work, and nothing of the office’s or a colleague’s', async () => {
  const secrets = { defendants: 'Roa, Ana', adminComments: 'Office secret', comments: '<b>Headset</b>' };
  await desk.add({ interpreters: ['Peña', 'Núñez'], docket: '19cr5', ...secrets });
  await desk.add({ interpreters: 'Núñez', time: '3pm', docket: '21cr777' });
  await desk.add({ interpreters: 'Peña', date: '5/9/23' });
  const page = await desk.pageOf('yolanda');
  expect(page.texts('#assignments h3')).toEqual(['Mon, May 15, 10:00 am Plea, Spanish']);
  expect(page.facts).toMatchObject({ 'Case number': '19-cr-00005', Comments: '<b>Headset</b>' });
  expect(page.html).not.toMatch(/Office secret|Núñez|00777|Roa/);

  await (await office.signIn('admin')).submit('/admin/configuration/staffing', { namesOnPage: 'on' });
  expect((await reload(page)).facts.Defendants).toBe('Roa, Ana');
});

test('the office’s confirmation carries a link to its addressee alone, by which they confirm', async () => {
  const id = await desk.add({ interpreters: 'Peña' });
  const form = await desk.staff.get(`/admin/schedule/email/${id}?kind=confirmation`);
  await (await form.press('Preview', { cc: 'jane@court.example' })).press('Send');
  const linked = (await office.takeMail()).filter(({ text }) => text.includes('/my/'));
  expect(linked.map(({ to }) => to)).toEqual(['yolanda@court.example']);

  const page = await (await (await office.visitor().get(linked[0].links[0])).press('Confirm')).follow();
  expect([page.text('.work .tag'), await desk.team(id)]).toEqual(['Confirmed', { yolanda: 'confirmed' }]);
  expect((await desk.staff.get(`/admin/schedule/view/${id}`)).text('.history')).toContain(
    'Marked as confirmed by Yolanda Peña (personal link)',
  );
});

test.each([{ time: '2pm' }, { date: '5/16/23' }, { judge: 'Lindqvist' }, { expectedLength: '4h' }])(
  'an answer to what has since changed to %j is not taken',
  async (change) => {
    const [id, other] = [
      await desk.add({ interpreters: 'Peña' }),
      await desk.add({ interpreters: 'Peña', date: '5/18/23' }),
    ];
    const page = await desk.pageOf('yolanda');
    const declining = await follow(page, DECLINE);
    await desk.act('edit', id, change);
    const answers = [
      await page.press('Confirm'),
      await page.press('Confirm all'),
      await declining.press('Decline'),
    ];
    expect(answers.map(({ status }) => status)).toEqual([409, 409, 409]);
    expect([await desk.team(id), await desk.team(other)]).toEqual([
      { yolanda: 'assigned' },
      { yolanda: 'assigned' },
    ]);

    await answers[1].press('Confirm all');
    expect([await desk.team(id), await desk.team(other)]).toEqual([
      { yolanda: 'confirmed' },
      { yolanda: 'confirmed' },
    ]);
  },
);

test('nobody answers for somebody else’s assignment, or without saying what they saw', async () => {
  const id = await desk.add({ interpreters: 'Núñez' });
  const hers = await desk.pageOf('ximena');
  const seen = hers.$('[name=seen]').getAttribute('value');
  const { visitor, path } = await desk.pageOf('yolanda');
  const answers = [
    await visitor.post(path, { seen }),
    await visitor.post(`${path}/assignments/${id}/decline`, { seen }),
    await visitor.post(hers.path, { seen: '' }),
  ];
  expect([answers.map(({ status }) => status), await desk.team(id)]).toEqual([
    [409, 409, 409],
    { ximena: 'assigned' },
  ]);
  expect(answers[1].text()).not.toContain('May 15');
});
