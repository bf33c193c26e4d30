import { useOffice } from '#test';

const office = useOffice();
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

const write = (date, content) => staff.submit(`/admin/notes/edit/day/${date}`, { content });
const stored = async () =>
  (await office.select('SELECT content FROM notes ORDER BY date')).map(({ content }) => content);

describe('a line for many days', () => {
  const add = (dates, text, position = 'At the end') =>
    staff.submit('/admin/notes/add-line', { dates, text, position });

  test('joins the notes that exist and creates the others', async () => {
    await write('2024-03-04', 'Staff meeting');
    const page = await (await add('3/4/24, 3/5/24', 'Fire drill', 'At the top')).follow();
    expect(page.messages).toContain('1 note created, 1 updated.');
    expect(await stored()).toEqual(['Fire drill\nStaff meeting', 'Fire drill']);
  });

  test('leaves the earlier text as it was, and is not added twice', async () => {
    await write('2024-03-04', 'José & Ana');
    await add('3/4/24', 'R&D <tour>');
    const page = await (await add('3/4/24', 'R&D <tour>')).follow();
    expect(page.messages.at(-1)).toContain('1 day had the line already');
    expect(await stored()).toEqual(['José & Ana\nR&D <tour>']);
  });

  test('skips weekends and holidays in a range', async () => {
    await add('5/26/23 to 5/30/23', 'Away');
    expect(await office.select('SELECT date FROM notes ORDER BY date')).toEqual([
      { date: '2023-05-26' },
      { date: '2023-05-30' },
    ]);
  });

  test.each([
    ['1/2/24 to 4/15/24', 'at most 60 dates'],
    ['3/4/24, 3/5/24', 'Mar 5, 2024 has no room'],
    [';', 'Enter the days'],
  ])('for %s saves nothing', async (dates, problem) => {
    await write('2024-03-05', 'x'.repeat(4995));
    const page = await add(dates, 'Fire drill');
    expect([page.status, page.errors.dates]).toEqual([422, expect.stringContaining(problem)]);
    expect([page.values.text, await stored()]).toEqual(['Fire drill', ['x'.repeat(4995)]]);
  });

  test('is undone without touching what was written since', async () => {
    const page = await (await add('3/4/24, 3/5/24', 'Fire drill')).follow();
    await write('2024-03-05', 'Fire drill\nCake');
    await page.press('Undo');
    expect(await stored()).toEqual(['', 'Cake']);
  });
});
