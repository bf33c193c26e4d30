import ICAL from 'ical.js';
import { SYSTEM, User } from '#core';
import { addEvent, SmtpServer, useOffice } from '#test';
import { PersonalLinks } from '../src/personal-page/personal-links';

const smtp = new SmtpServer();
const config = {};
beforeAll(async () => (config.mail = { smtpUrl: await smtp.listen() }));
afterEach(() => smtp.reset());
afterAll(() => smtp.close());
const office = useOffice({ config });

const addressOn = (page) => new URL(page.text('#feed-address')).pathname;
const statusOf = async (path) => (await office.visitor().get(path)).status;
const subscribe = async (visitor) => addressOn(await visitor.submit('/admin/calendar-feed'));

let staff, feed;
beforeEach(async () => {
  staff = await office.signIn('staff');
  const token = await office.write((work) => office.get(PersonalLinks).issue(work, office.ids.yolanda));
  feed = addressOn(await office.visitor().get(`/my/${token}`));
});

function parsed(text) {
  expect(text.split('\r\n').filter((line) => Buffer.byteLength(line) > 75 || /[\r\n]/.test(line))).toEqual(
    [],
  );
  const calendar = new ICAL.Component(ICAL.parse(text));
  return calendar.getAllSubcomponents('vevent').map((event) => ({
    method: calendar.getFirstPropertyValue('method'),
    ...Object.fromEntries(event.getAllProperties().map((each) => [each.name, String(each.getFirstValue())])),
  }));
}

const read = async (path = feed) => parsed((await office.visitor().get(path)).html);
const plea = (fields = {}) => addEvent(staff, { interpreters: 'Peña', ...fields });
const actOn = (id, action) =>
  staff.post(`/admin/schedule/${action}/${id}`, { interpreter: office.ids.yolanda });
const isRising = (items) =>
  items.every(({ sequence }, index) => index === 0 || +sequence > +items[index - 1].sequence);

test('times are UTC on both sides of a clock change, and an untimed event takes the day', async () => {
  for (const date of ['11/3/23', '11/6/23', '3/8/24', '3/11/24']) await plea({ date, expectedLength: '90' });
  await plea({ date: '12/31/24', time: '' });
  await plea({ interpreters: 'Núñez' });
  expect((await office.visitor().get(feed)).headers['content-type']).toBe('text/calendar; charset=utf-8');
  expect((await read()).map(({ dtstart, dtend }) => [dtstart, dtend])).toEqual([
    ['2023-11-03T14:00:00Z', '2023-11-03T15:30:00Z'],
    ['2023-11-06T15:00:00Z', '2023-11-06T16:30:00Z'],
    ['2024-03-08T15:00:00Z', '2024-03-08T16:30:00Z'],
    ['2024-03-11T14:00:00Z', '2024-03-11T15:30:00Z'],
    ['2024-12-31', '2025-01-01'],
  ]);
});

test('through every change the UID stays, the sequence rises and the status follows', async () => {
  const id = await plea();
  const officeFeed = await subscribe(staff);
  const [own, offices] = [await read(), await read(officeFeed)];
  for (const change of [
    () => staff.submit(`/admin/schedule/edit/${id}`, { time: '11' }),
    () => staff.submit(`/admin/schedule/cancel/${id}`, { cancellationReason: 'other' }),
    ...['reinstate', 'unassign', 'assign', 'delete', 'restore'].map((action) => () => actOn(id, action)),
  ]) {
    await change();
    own.push(...(await read()));
    offices.push(...(await read(officeFeed)));
  }
  const offAt = (items) => items.flatMap(({ status }, step) => (status === 'CANCELLED' ? step : []));
  expect([offAt(own), offAt(offices)]).toEqual([
    [2, 4, 6],
    [2, 6],
  ]);
  for (const items of [own, offices])
    expect([items.length, new Set(items.map(({ uid }) => uid)).size, isRising(items)]).toEqual([8, 1, true]);
  expect(offices.slice(3, 5).map(({ summary }) => summary)).toEqual([
    'Spanish plea (Okafor): Yolanda Peña',
    'Spanish plea (Okafor): 1 needed',
  ]);
});

test('an event that moves with its judge’s courtroom gets a higher sequence', async () => {
  await addEvent(staff, { interpreters: 'Peña' });
  const [before] = await read();
  const manager = await office.signIn('manager');
  const warned = await manager.submit(`/admin/judges/edit/${office.ids.okafor}`, { defaultLocationId: '9B' });
  await warned.press('Save anyway');
  const [after] = await read();
  expect([after.location, isRising([before, after])]).toEqual(['9B, Main Courthouse', true]);
});

test('somebody who was taken off sees the event as they had it, and nothing of what came after', async () => {
  const id = await plea();
  await staff.submit(`/admin/schedule/edit/${id}`, {
    date: '5/17/23',
    judge: 'Lindqvist',
    interpreters: 'Núñez',
  });
  expect(await read()).toMatchObject([
    {
      summary: 'Cancelled: Spanish plea (Okafor)',
      dtstart: '2023-05-15T14:00:00Z',
      location: '11A, Main Courthouse',
    },
  ]);
});

test('names and comments go in only by the setting, as text, and internal comments never', async () => {
  const comments = `a;b,c\\n "q"\nEND:VEVENT\nBEGIN:VEVENT\n${'王𐌰ñ'.repeat(40)}`;
  await plea({ defendants: 'Roa, Ana', comments, adminComments: 'Office secret', docket: '19cr5' });
  const both = async () => [...(await read()), ...(await read(await subscribe(staff)))];
  const plain = 'Case number: 19-cr-00005\nJudge: Okafor, Adaeze';
  expect((await both()).map(({ description }) => description)).toEqual([plain, plain]);
  expect(JSON.stringify(await both())).not.toMatch(/Roa|secret/);

  await (await office.signIn('admin')).submit('/admin/configuration/calendars', { namesDefendants: 'on' });
  const full = `${plain}\nDefendants: Roa, Ana\nComments: ${comments}`;
  expect((await both()).map(({ description }) => description)).toEqual([full, full]);
  expect(JSON.stringify(await both())).not.toContain('secret');
});

test('an interpreter’s feed doesn’t open their page, is never logged, and is revoked with their links', async () => {
  const key = feed.split('/')[2];
  expect(await Promise.all([feed, `/my/${key}`, `/calendar/${key}/schedule.ics`].map(statusOf))).toEqual([
    200, 404, 404,
  ]);
  await office.get(PersonalLinks).revoke(SYSTEM, office.ids.yolanda);
  expect(await statusOf(feed)).toBe(404);
  expect(JSON.stringify([office.logged, await office.select('SELECT * FROM history')])).not.toContain(key);
});

test('an address of the office’s feed is kept nowhere, and ends when replaced, revoked or its holder disabled', async () => {
  const [first, second] = [await subscribe(staff), await subscribe(staff)];
  expect([await statusOf(first), await statusOf(second)]).toEqual([404, 200]);
  const tables = ['history', 'sessions', 'office_feeds'].map((table) =>
    office.select(`SELECT * FROM ${table}`),
  );
  expect(JSON.stringify([office.logged, await Promise.all(tables)])).not.toContain(second.split('/')[2]);

  for (const end of [
    async () => (await staff.get('/admin/calendar-feed')).press('Revoke my'),
    async () =>
      (await (await office.signIn('manager')).get('/admin/calendar-feed')).press('Revoke: Sam Stone'),
    () => office.write((work) => work.updateWhere(User, { id: office.ids.staff }, { disabledAt: work.now })),
  ]) {
    const address = await subscribe(staff);
    await end();
    expect(await statusOf(address)).toBe(404);
  }
});

describe('mail', () => {
  async function send(id, kind, fields = {}) {
    smtp.reset();
    const preview = await (
      await staff.get(`/admin/schedule/email/${id}?kind=${kind}`)
    ).press('Preview', fields);
    expect((await preview.press('Send')).status).toBe(303);
    await office.takeMail();
    return smtp.received
      .flatMap(({ mail }) => mail.attachments)
      .flatMap(({ content }) => parsed(String(content)));
  }

  test('each about an assignment carries it under the feed’s UID, and outranks the one before', async () => {
    const id = await plea();
    const to = { to: 'yolanda@court.example' };
    const files = [];
    for (const kind of ['inquiry', 'confirmation', 'cancellation', 'update', 'message'])
      files.push(...(await send(id, kind, to)));
    await actOn(id, 'unassign');
    files.push(...(await send(id, 'cancellation')));
    const [{ uid, sequence }] = await read();
    expect(files).toMatchObject([
      { uid, method: 'PUBLISH', status: 'CONFIRMED', organizer: 'mailto:office@court.example' },
      { uid, method: 'CANCEL', status: 'CANCELLED' },
      { uid, method: 'PUBLISH', status: 'CONFIRMED' },
      { uid, method: 'CANCEL', status: 'CANCELLED', sequence },
    ]);
    expect(isRising(files)).toBe(true);
  });

  test('copies, and an interpreter who is not assigned, get no file', async () => {
    await send(await plea(), 'confirmation', { to: 'boris@court.example', cc: 'jane@court.example' });
    const filed = smtp.received.filter(({ mail }) => mail.attachments.length > 0);
    expect(filed.map(({ recipients }) => recipients)).toEqual([['yolanda@court.example']]);
    expect(smtp.received.flatMap(({ recipients }) => recipients)).toEqual(
      expect.arrayContaining(['boris@court.example', 'jane@court.example', 'office@court.example']),
    );
  });
});
