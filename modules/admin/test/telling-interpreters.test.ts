import { Location } from '#core';
import { useOffice } from '#test';
import { Assignment } from '../../scheduling/src/events/entities';
import { useMailDesk, XIMENA, YOLANDA } from './mail-desk';

const office = useOffice();
const desk = useMailDesk(office);

const offers = (page) => page.texts('#messages .alert-warning');
const untold = async () => (await desk.detail()).texts('.untold > div:first-child');
const confirm = (name = 'ximena') => desk.act('confirm', { interpreter: office.ids[name] });
/** Follows the offer on a page, and sends the mail as it comes. */
async function takeOffer(page) {
  const form = await desk.staff.get(page.$('#messages .alert-warning a').getAttribute('href'));
  await (await form.press('Send')).follow();
  return office.takeMail();
}

test.each([
  [{ time: '1030' }, 'Time: now 10:30 am (was 10:00 am)'],
  [{ date: '5/16' }, 'Date: now Tue, May 16, 2023 (was Mon, May 15, 2023)'],
  [{ location: '9B' }, 'Place: now 9B, Main Courthouse (was 11A, Main Courthouse)'],
  [{ judge: 'Lindqvist' }, 'Place: now 9B, Main Courthouse (was 11A, Main Courthouse)'],
  [{ eventType: 'sentence' }, 'Type: now sentence (was plea)'],
])('the change %j offers an update to the one who knew, which says "%s"', async (change, line) => {
  await confirm();
  const page = await desk.act('edit', change);
  expect(offers(page)).toEqual(['Ximena Núñez has not been told. Write the update']);
  expect(await office.count('outbox')).toBe(0);

  expect(await takeOffer(page)).toEqual([
    expect.objectContaining({ to: XIMENA, text: expect.stringContaining(line) }),
  ]);
  expect([await desk.statuses(), await untold()]).toEqual([['notified', 'assigned'], []]);
});

test('nothing is offered for a comment, a renamed room, or a change that was taken back', async () => {
  await confirm();
  await office.write((work) => work.updateWhere(Location, { id: office.ids.room11A }, { name: 'Eleven' }));
  expect(offers(await desk.act('edit', { comments: 'New' }))).toEqual([]);
  await desk.act('edit', { time: '11' });
  expect(offers(await desk.act('edit', { time: '10' }))).toEqual([]);
});

test.each([
  ['1205', 0],
  ['1210', 1],
  ['', 1],
])('at noon, a new room for today’s event at "%s" brings %i offers', async (time, count) => {
  await desk.act('edit', { date: '5/10', time });
  await confirm();
  expect(offers(await desk.act('edit', { location: '9B' }))).toHaveLength(count);
});

test('a move into the past is news to one who expects to come next week', async () => {
  await confirm();
  expect(offers(await desk.act('edit', { date: '5/9' }))).toHaveLength(1);
});

test('an update holds all that each recipient has missed, and no more', async () => {
  await desk.send('confirmation');
  await desk.act('edit', { time: '11' });
  await desk.send('update', { suggested: XIMENA });
  await desk.act('edit', { location: '9B' });
  const mails = await desk.send('update', { to: 'jane@court.example' });
  expect(mails.map(({ to, text }) => [to, text.match(/^\w+(?=: now)/gm)])).toEqual([
    [XIMENA, ['Place']],
    [YOLANDA, ['Time', 'Place']],
    ['jane@court.example', ['Place']],
  ]);
});

test('a status that was imported counts as having been told', async () => {
  await office.write((work) => work.updateWhere(Assignment, { eventId: desk.id }, { status: 'confirmed' }));
  const page = await desk.act('edit', { time: '11' });
  expect(offers(page)).toEqual(['Ximena Núñez and Yolanda Peña have not been told. Write the update']);
});

test('unassigning offers a cancellation only to one who had been told', async () => {
  await confirm();
  expect(offers(await desk.act('unassign', { interpreter: office.ids.yolanda }))).toEqual([]);
  const mails = await takeOffer(await desk.act('unassign', { interpreter: office.ids.ximena }));
  expect(mails).toEqual([
    expect.objectContaining({ to: XIMENA, subject: expect.stringMatching(/^Assignment cancelled/) }),
  ]);
  expect(await untold()).toEqual([]);
});

test('one who is taken off as the event moves is called off for the day that they know', async () => {
  await confirm();
  const [mail] = await takeOffer(await desk.act('edit', { date: '5/17', interpreters: 'Peña' }));
  expect([mail.to, mail.subject]).toEqual([XIMENA, expect.stringContaining('Mon, May 15')]);
  expect(mail.text).not.toContain('May 17');
});

test('cancelling offers to tell everyone who is assigned', async () => {
  await confirm();
  const mails = await takeOffer(await desk.act('cancel', { cancellationReason: 'other' }));
  expect([mails.map(({ to }) => to), await untold()]).toEqual([[XIMENA, YOLANDA], []]);
});

test('a tick on a cancelled event acknowledges it, and outlasts a change of reason', async () => {
  await confirm();
  await desk.act('edit', { cancellationReason: 'other' });
  expect(await desk.statuses()).toEqual(['assigned', 'assigned']);
  await confirm();
  await desk.act('edit', { cancellationReason: 'defendant not produced' });
  expect(await desk.statuses()).toEqual(['confirmed', 'assigned']);
  expect(await untold()).toEqual(['Yolanda Peña not told of the cancellation']);
});

describe('deleting', () => {
  test('an untimed event is one click, beside which each interpreter can be mailed', async () => {
    await desk.act('edit', { time: '' });
    const day = await (await (await desk.detail()).press('Delete')).follow();
    expect([day.text('.tally'), day.text('#messages form')]).toEqual([
      expect.stringMatching(/^0 events/),
      'Undo',
    ]);
    const subject = 'Assignment cancelled: Mon, May 15, 2023, Spanish plea, 19-cr-00005';
    expect(await takeOffer(day)).toMatchObject([
      { to: XIMENA, subject },
      { to: YOLANDA, subject },
    ]);
    expect((await desk.detail()).texts('.history strong').slice(0, 2)).toEqual([
      'Cancellation mailed',
      'Deleted',
    ]);
  });

  test('and undoing it leaves nothing to tell, and the tick in place', async () => {
    await confirm();
    await desk.act('delete');
    expect([offers(await desk.act('restore')), await desk.statuses()]).toEqual([
      [],
      ['confirmed', 'assigned'],
    ]);
  });

  test('and restoring after the mail has gone offers to say that it is on again', async () => {
    await confirm();
    await takeOffer(await desk.act('delete'));
    const page = await desk.act('restore');
    expect(await desk.statuses()).toEqual(['assigned', 'assigned']);
    expect((await takeOffer(page))[0].text).toContain('Your assignment: now on again (was cancelled)');
  });
});

test('reinstating after the cancellation was mailed offers an update', async () => {
  await takeOffer(await desk.act('cancel', { cancellationReason: 'other' }));
  expect(offers(await desk.act('reinstate'))).toEqual([expect.stringContaining('Write the update')]);
});

describe('news that is owed', () => {
  beforeEach(async () => {
    await confirm();
    await desk.act('edit', { time: '11' });
  });
  const onHomePage = async () => (await desk.staff.get('/admin')).texts('#untold li');

  test('stays on the event and the home page until it is given, by phone if need be', async () => {
    expect(await untold()).toEqual(['Ximena Núñez not told of the change']);
    expect(await onHomePage()).toEqual([
      'Ximena Núñez: Mon, May 15, 11:00 am plea (Okafor) Write the update',
    ]);
    const page = await (await (await desk.detail()).press('Told another way')).follow();
    expect(page.texts('.history strong')).toContain('Update given without mail');
    expect([await untold(), await onHomePage(), await desk.statuses()]).toEqual([
      [],
      [],
      ['notified', 'assigned'],
    ]);
  });

  test('is not settled from a page that shows an older time', async () => {
    const page = await desk.detail();
    await desk.act('edit', { time: '2' });
    expect([(await page.press('Told another way')).status, (await untold()).length]).toEqual([409, 1]);
  });

  test('is settled by a tick', async () => {
    await confirm();
    expect(await untold()).toEqual([]);
  });
});
