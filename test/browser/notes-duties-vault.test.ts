import {
  accessibilityFaults,
  addEvent,
  describeInBrowser,
  PASSWORD,
  scrollsSideways,
  useBrowser,
  useOffice,
} from '#test';
import { addDuty } from '../../modules/rotation/test/sample-duty';
import { formOf, store } from '../../modules/vault/test/private-details';

describeInBrowser('notes, duties and the vault', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);
  let desk;
  beforeEach(async () => (desk = await office.signIn('admin')));

  const write = (date, content, kind = 'day') =>
    desk.submit(`/admin/notes/edit/${kind}/${date}`, { content });
  const stored = () => office.select('SELECT date, content FROM notes ORDER BY date');

  async function openEditorOnMay15() {
    const page = await openWindow('staff');
    await page.goto('/admin/schedule/2023/05/12');
    await page.evaluate('window.sameDocument = true');
    await page.getByRole('link', { name: 'Next day' }).click();
    await page.getByRole('heading', { name: 'May 15' }).waitFor();
    await page.locator('#note-day-edit').click();
    await page.getByLabel('Note for Mon, May 15').fill('Mine');
    return page;
  }

  test('a note being edited outlasts a change of day, a lost answer and a conflict, and stays with its own day', async () => {
    await write('2023-05-16', 'Tuesday’s own');
    const page = await openEditorOnMay15();
    await page.getByRole('link', { name: 'Next day' }).click();
    await page.getByText('Tuesday’s own').waitFor();
    await page.getByText('You were editing this for another day').waitFor();

    await page.route('**/notes/edit/**', (route) => route.abort(), { times: 1 });
    await page.getByRole('button', { name: 'Save note' }).click();
    await page.getByText('may not be saved').waitFor();
    await write('2023-05-15', 'Theirs');
    await page.getByLabel('Note for Mon, May 15').press('End');
    await page.keyboard.type(' too');
    await page.keyboard.press('Control+Enter');
    await page.getByText('changed by Alma Adler').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Keep both' }).click();
    await page.locator('.note-editor').waitFor({ state: 'detached' });

    expect(await stored()).toEqual([
      { date: '2023-05-15', content: 'Theirs\n\nMine too' },
      { date: '2023-05-16', content: 'Tuesday’s own' },
    ]);
    expect([
      await page.locator('.note-text').innerText(),
      await page.evaluate('window.sameDocument'),
    ]).toEqual(['Tuesday’s own', true]);
  });

  test('an unsaved note holds the page back, and is waiting after the session has ended', async () => {
    const page = await openEditorOnMay15();
    const [question] = await Promise.all([
      page.waitForEvent('dialog').then(async (dialog) => (await dialog.dismiss(), dialog.type())),
      page.getByRole('link', { name: 'Add event' }).click({ noWaitAfter: true }),
    ]);
    expect(question).toBe('beforeunload');

    office.passMinutes(13 * 60);
    await page.getByRole('button', { name: 'Save note' }).click();
    const [tab] = await Promise.all([
      page.context().waitForEvent('page'),
      page.getByRole('link', { name: 'in a new tab' }).click(),
    ]);
    await tab.getByLabel('Username').fill('staff');
    await tab.getByLabel('Password').fill(PASSWORD);
    await tab.keyboard.press('Enter');
    expect(await tab.getByLabel('Note for Mon, May 15').inputValue()).toBe('Mine');
  });

  test('another desk’s note and duty arrive by themselves, and the panel is hidden in place', async () => {
    const page = await openEditorOnMay15();
    await write('2023-05-15', 'Audit week', 'week');
    await addDuty(desk, { startDate: '5/15/23' });
    await page.getByText('Audit week').waitFor();
    await page.locator('#on-duty').getByText('Alma Adler').waitFor();

    await page.getByRole('button', { name: 'Make the notes smaller' }).click();
    await page.getByRole('button', { name: 'Hide the notes' }).click();
    await page.getByText('Audit week').waitFor({ state: 'hidden' });
    expect(await page.getByLabel('Note for Mon, May 15').inputValue()).toBe('Mine');
  });

  test('the notes’ styles leave the schedule as it is, on screen and in print', async () => {
    await addEvent(desk, { comments: 'Headset', adminComments: 'Call first', interpreters: 'Núñez' });
    const page = await openWindow('staff');
    await page.goto('/admin/schedule/2023/05/15');
    const stylesWith = (isOn) =>
      page.evaluate((isOn) => {
        document.querySelector('link[href*="/notes-"]').sheet.disabled = !isOn;
        return [...document.querySelectorAll('#board-body *')].map((element) => {
          const { display, border, background, font } = getComputedStyle(element);
          return [element.className, display, border, background, font].join(' ');
        });
      }, isOn);
    for (const media of ['screen', 'print'] as const) {
      await page.emulateMedia({ media });
      expect(await stylesWith(true)).toEqual(await stylesWith(false));
    }
  });

  test('revealed details go after a minute, and a reload does not bring them back', async () => {
    await store(desk, office.ids.boris);
    const page = await openWindow('manager');
    await page.clock.install();
    await page.goto(`${formOf(office.ids.boris)}/reveal`);
    for (const leave of [() => page.clock.fastForward(61_000), () => page.reload()]) {
      await page.getByLabel('Your password').fill(PASSWORD);
      await page.keyboard.press('Enter');
      await page.getByText('000-45-6789').waitFor();
      await leave();
      expect(await page.getByLabel('Your password').inputValue()).toBe('');
      expect(await page.content()).not.toContain('6789');
    }
  });

  test('on a phone, the pages pass axe and do not scroll sideways', async () => {
    await write('2023-05-10', `# Today\n- one\n- [two](/admin)\n\n${'long'.repeat(40)}`);
    await write('2023-05-10', 'Audit week', 'week');
    await store(desk, office.ids.boris);
    const duty = await addDuty(desk, { startDate: '5/8/23' });
    await desk.submit(duty.form('swap'), { first: '2023-05-08', second: '2023-05-15' });
    const page = await openWindow('admin', { viewport: { width: 375, height: 800 } });
    for (const path of [
      '/admin/schedule',
      '/admin/notes',
      '/admin/notes/search',
      '/admin/rotations',
      '/admin/rotations/task/create',
      duty.page,
      formOf(office.ids.boris),
    ]) {
      await page.goto(path);
      expect([path, await scrollsSideways(page), await accessibilityFaults(page)]).toEqual([path, false, []]);
    }
  });
});
