import { addEvent, useOffice } from '#test';
import { addName, idsOn } from './case-support';

const office = useOffice();
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

describe('the search box', () => {
  const find = (typed) => staff.get(`/admin/search/quick?q=${encodeURIComponent(typed)}`);

  test('is on the office’s pages only', async () => {
    expect((await staff.get('/admin/schedule')).$('header [name=q]')).toBeTruthy();
    expect((await (await office.signIn('clerk')).get('/admin/search')).$('[name=q]')).toBeNull();
    expect((await office.visitor().get('/login')).$('[name=q]')).toBeNull();
  });

  test('goes straight to the one thing that was meant', async () => {
    await addName(office, 'García López, Juan Carlos');
    const expected = {
      'S2 19 Cr. 123 (JSR)': '/admin/cases/19-cr-00123',
      '1:19cr123': '/admin/cases/1:19-cr-00123',
      '5/15': '/admin/schedule/2023/05/15',
      tomorrow: '/admin/schedule/2023/05/11',
      'ximena nunez': `/admin/interpreters/${office.ids.ximena}`,
      'Judge Okaf': `/admin/judges/${office.ids.okafor}`,
      'garcia-lo': '/admin/search?defendant=garcia-lo',
      'garcia, j': '/admin/search?defendant=garcia, j',
      'Juan Carlos Garcia': '/admin/search?defendant=Garcia, Juan Carlos',
      'garcia lopez juan': '/admin/search?defendant=garcia lopez, juan',
      ' ': '/admin/search',
    };
    const actual = {};
    for (const typed of Object.keys(expected))
      actual[typed] = decodeURIComponent((await find(typed)).location).replace('/view', '');
    expect(actual).toEqual(expected);
  });

  test('offers each meaning of a word that has several', async () => {
    await addName(office, 'Sun, Li');
    await addName(office, 'Pena, Luis');
    expect((await find('sun')).texts('.matches h2')).toEqual(['Day', 'Defendants']);
    expect((await find('peña')).texts('.matches a')).toEqual(
      expect.arrayContaining(['Peña, Yolanda', 'Pena, Luis']),
    );
  });

  test('says when nothing answers, or too much was typed', async () => {
    for (const typed of ['<i>zz</i>', '%', '.', ', -'])
      expect((await find(typed)).text('.empty')).toContain(`“${typed}”`);
    expect((await find('z'.repeat(201))).errors.q).toContain('200 characters');
  });
});

describe('the page of a case', () => {
  test('is reached from an event, and has its timeline and the interpreters who know it', async () => {
    const add = (date, interpreters, more) =>
      addEvent(staff, { date, interpreters, docket: '1:19cr123', defendants: 'Roa, Ana', ...more });
    const first = await add('4/3/23', ['Peña', 'Núñez']);
    const second = await add('4/4/23', 'Peña', {
      docket: '19 CR 123',
      defendants: ['Roa, Ana', 'Abad, Luis'],
    });
    const cancelled = await add('4/5/23', 'Volkov', { language: 'Russian' });
    await staff.submit(`/admin/schedule/cancel/${cancelled}`, {
      cancellationReason: 'other',
      cancellationDate: '4/4/23',
    });
    const coming = await add('5/22/23', 'Núñez', { judge: 'Lindqvist' });
    await staff.post(`/admin/schedule/delete/${await add('4/6/23', 'Núñez', { defendants: 'Gone, Al' })}`);
    await add('4/7/23', 'Núñez', { docket: '19cr124' });

    const link = (await staff.get(`/admin/schedule/view/${first}`)).$('#its-case a');
    expect(link.text).toBe('The whole case: 4 events');
    const page = await staff.get(link.getAttribute('href'));
    expect(idsOn(page)).toEqual([coming, cancelled, second, first]);
    expect(page.texts('.group, .when').slice(0, 3)).toEqual([
      'Today and ahead',
      'Mon, May 22, 2023 10:00 am',
      'Past',
    ]);
    expect(page.facts).toMatchObject({
      Defendants: 'Abad, Luis Roa, Ana',
      Judges: 'Lindqvist, Nils; Okafor, Adaeze',
    });
    expect(page.texts('#interpreters li')).toEqual([
      'Yolanda Peña 2 events, last on Tue, Apr 4, 2023',
      'Ximena Núñez 1 event, last on Mon, Apr 3, 2023; due on Mon, May 22, 2023',
    ]);
  });

  test('points out a number that two offices use', async () => {
    const here = await addEvent(staff, { docket: '1:19cr123' });
    await addEvent(staff, { docket: '7:19cr123', date: '5/16/23' });
    const links = (await staff.get('/admin/cases/19cr123')).root.querySelectorAll('.notice a');
    expect(links.map(({ text }) => text)).toEqual(['1:19-cr-00123', '7:19-cr-00123']);
    expect(idsOn(await staff.get(links[0].getAttribute('href')))).toEqual([here]);
  });

  test('says when no event has the number, or it is none', async () => {
    expect((await staff.get('/admin/cases/19cr9')).text('.empty')).toContain('No event has this case number');
    const page = await staff.get('/admin/cases/nineteen');
    expect([page.status, page.text()]).toEqual([404, expect.stringContaining('not a case number')]);
  });
});
