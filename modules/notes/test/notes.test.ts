import { Database } from '#core';
import { useOffice } from '#test';

const office = useOffice();
let staff;
beforeEach(async () => (staff = await office.signIn('staff')));

const editor = (date, kind = 'day') => `/admin/notes/edit/${kind}/${date}`;
const write = (date, content, kind = 'day') => staff.submit(editor(date, kind), { content });
const schedule = (date, visitor = staff) => visitor.get(`/admin/schedule/${date.replaceAll('-', '/')}`);
const stored = async () =>
  (await office.select('SELECT content FROM notes ORDER BY date')).map(({ content }) => content);

describe('a note', () => {
  test('for a week shows above the schedule from its Monday to its Sunday, and a day’s on that day alone', async () => {
    await write('2024-03-04', 'Audit week', 'week');
    await write('2024-03-04', 'Staff meeting');
    const shown = async (date) => (await schedule(date)).texts('#notes .note-text');
    expect(await shown('2024-03-03')).toEqual([]);
    expect(await shown('2024-03-04')).toEqual(['Staff meeting', 'Audit week']);
    expect(await shown('2024-03-10')).toEqual(['Audit week']);
    expect(await shown('2024-03-11')).toEqual([]);
  });

  test('for a week is kept under its Monday, from whichever day it is written', async () => {
    await write('2024-03-06', 'Audit week', 'week');
    await write('2024-03-10', 'Audit week, still', 'week');
    expect(await office.select('SELECT date, version FROM notes')).toEqual([
      { date: '2024-03-04', version: 2 },
    ]);
  });

  test('is stored as typed, and its Markdown is rendered without its HTML or script links', async () => {
    const typed =
      '> José & Ana\n\n`a < b` **now** </textarea><script>alert(1)</script> [x](javascript:alert(1))';
    const saved = await (await write('2024-03-04', typed)).follow();
    expect(await stored()).toEqual([typed]);
    expect((await staff.get(editor('2024-03-04'))).values.content).toBe(typed);
    for (const page of [saved, await schedule('2024-03-04'), await staff.get('/admin/notes/search')]) {
      expect(page.texts('.markdown blockquote, .markdown code, .markdown strong')).toEqual([
        'José & Ana',
        'a < b',
        'now',
      ]);
      expect(page.texts('main script, .markdown a')).toEqual([]);
    }
  });

  test('that is too long is refused and given back', async () => {
    const page = await write('2024-03-04', 'x'.repeat(5001));
    expect([page.status, page.errors.content]).toEqual([422, expect.stringContaining('5,000 characters')]);
    expect([page.values.content.length, await stored()]).toEqual([5001, []]);
  });

  test('is deleted with an undo, and its history names each change', async () => {
    await write('2024-03-04', 'Staff meeting');
    const deleted = await (await (await staff.get(editor('2024-03-04'))).press('Delete note')).follow();
    expect(deleted.text('#day')).toContain('There is no note');
    const restored = await (await deleted.press('Undo')).follow();
    expect(restored.text('#day .markdown')).toBe('Staff meeting');
    expect(restored.texts('#day .history strong')).toEqual(['Written', 'Deleted', 'Written']);
  });

  test.each(['/date/2024-02-30', '/edit/month/2024-03-04', '/panel/soon'])(
    'at %s is not found',
    async (path) => expect((await staff.get(`/admin/notes${path}`)).status).toBe(404),
  );

  test('is reached from the predecessor’s addresses', async () => {
    for (const path of ['date/2024-03-04/motw', 'create/motd/2024-03-04', 'edit/motd/7/date/2024-03-04']) {
      expect((await staff.get(`/admin/notes/${path}`)).location).toBe('/admin/notes/date/2024-03-04');
    }
  });
});

describe('when two people edit one note', () => {
  async function collide(mine = 'Mine') {
    const open = await staff.get(editor('2024-03-04'));
    await (await office.signIn('manager')).submit(editor('2024-03-04'), { content: 'Theirs' });
    return open.submit({ content: mine });
  }

  test('the second sees both texts, and saving again leaves the other in the history', async () => {
    await write('2024-03-04', 'First');
    const page = await collide();
    expect([page.status, page.text('blockquote'), page.values.content]).toEqual([409, 'Theirs', 'Mine']);
    expect([page.text('.notice'), await stored()]).toEqual([
      expect.stringContaining('Marco Mills'),
      ['Theirs'],
    ]);
    const saved = await (await page.press('Replace theirs')).follow();
    expect([await stored(), saved.text('#day .history del')]).toEqual([['Mine'], 'was Theirs']);
  });

  test('both texts can be kept, also when both began the note', async () => {
    await (await collide()).press('Keep both');
    expect(await stored()).toEqual(['Theirs\n\nMine']);
  });

  test('a third text that arrives meanwhile is shown before anything is kept', async () => {
    const page = await collide();
    await write('2024-03-04', 'Third');
    const again = await page.press('Keep both');
    expect([again.status, again.text('blockquote'), again.values.content]).toEqual([409, 'Third', 'Mine']);
  });

  test('the same text is no conflict', async () => {
    expect([(await collide('Theirs')).status, await office.count("history WHERE subject = 'note'")]).toEqual([
      303, 1,
    ]);
  });
});

describe('finding notes', () => {
  test('the calendar marks the days and weeks that have one', async () => {
    await write('2024-02-29', 'Leap day');
    await write('2024-02-14', 'Audit', 'week');
    await write('2024-02-20', 'Gone');
    await write('2024-02-20', '');
    const page = await staff.get('/admin/notes/date/2024-02-01');
    expect(page.root.querySelectorAll('.has-note').map((link) => link.getAttribute('aria-label'))).toEqual([
      'Week of Mon, Feb 12, has a note',
      'Thu, Feb 29, has a note',
    ]);
    expect(page.$('[aria-label="Next month"]').getAttribute('href')).toBe('/admin/notes/date/2024-03-01');
  });

  test('search wants every word, in any case or accent, anywhere in a long note, and has no wildcards', async () => {
    await write('2024-03-04', `${'Filler. '.repeat(200)}Peña is away`);
    await write('2024-03-11', 'Pena is back at 50%', 'week');
    const found = async (words) =>
      (await staff.get(`/admin/notes/search?words=${encodeURIComponent(words)}`)).texts('main h2');
    expect(await found('PEÑA')).toEqual([
      'Note for the week of Mon, Mar 11, 2024',
      'Note for Mon, Mar 4, 2024',
    ]);
    expect(await found('away pena')).toEqual(['Note for Mon, Mar 4, 2024']);
    expect([(await found('%')).length, await found("p_na ' OR 1")]).toEqual([1, []]);
  });
});

describe('the panel', () => {
  const sizeFor = async (visitor) =>
    (await schedule('2024-03-04', visitor)).$('#notes').getAttribute('data-size');

  test('keeps each user’s size from one session to the next', async () => {
    await write('2024-03-04', 'Staff meeting');
    const smaller = await (await (await schedule('2024-03-04')).press('Make the notes smaller')).follow();
    const hidden = await (await smaller.press('Hide the notes')).follow();
    expect(hidden.text('#notes-link')).toBe('Notes: 1');
    expect(await sizeFor(await office.signIn('staff'))).toBe('hidden');
    expect(await sizeFor(await office.signIn('manager'))).toBe('medium');
    await hidden.press('Show the notes');
    expect(await sizeFor(staff)).toBe('short');
  });

  test('reads no notes on a day that is in use', async () => {
    await write('2024-03-04', 'Staff meeting');
    const select = jest.spyOn(office.get(Database), 'select');
    const queries = async () => {
      select.mockClear();
      await schedule('2024-03-04');
      return select.mock.calls.filter(([sql]) => /FROM notes/.test(sql)).length;
    };
    expect([await queries(), await queries()]).toEqual([1, 0]);
    select.mockRestore();
  });
});
