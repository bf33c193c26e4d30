import { accessibilityFaults, addEvent, describeInBrowser, useBrowser, useOffice } from '#test';

describeInBrowser('the event form', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);
  let desk, page;
  beforeEach(async () => {
    desk = await office.signIn('manager');
    page = await openWindow('staff');
  });

  const box = (name) => page.getByRole('combobox', { name });
  const chosen = (name) => page.locator(`#${name} + .ts-wrapper .item`).allInnerTexts();
  async function choose(name, typed) {
    await box(name).focus();
    await page.keyboard.type(typed);
    await page.keyboard.press('Tab');
  }
  async function saved() {
    await page.waitForURL('**/view/*');
    return desk.get(new URL(page.url()).pathname);
  }

  test('a routine event is entered by keyboard alone, with the judge’s room filled in', async () => {
    await page.goto('/admin/schedule/add');
    for (const typed of ['may 15', '230p', 's', 'pl', 'ok', '', '19cr123', 'Roa, Ana', '', 'roe']) {
      await page.keyboard.type(typed);
      await page.keyboard.press('Tab');
    }
    expect(await page.locator('#date-echo, #time-echo, #docket-echo').allInnerTexts()).toEqual([
      'Monday, May 15, 2023',
      '2:30 pm',
      '19-cr-00123',
    ]);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.type('nun');
    await page.keyboard.press('Control+Enter');

    const detail = await saved();
    expect(detail.text('h1')).toBe('Plea, Spanish');
    expect(detail.facts).toMatchObject({
      Place: '11A, Main Courthouse',
      Defendants: 'Roa, Ana',
      'Requested by': 'Jane Roe (AUSA)',
    });
    expect(detail.text('.rows')).toContain('Ximena Núñez');
  });

  test('a name on file is suggested, and what is still being typed is saved too', async () => {
    await addEvent(desk, { date: '5/12', defendants: 'García López, Juan' });
    await page.goto(`/admin/schedule/edit/${await addEvent(desk)}`);
    await box('Defendants').pressSequentially('garcia-lo');
    await page.getByRole('option', { name: 'García López, Juan' }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.keyboard.type('García López, J');
    await page.getByRole('option', { name: 'Use “García López, J”' }).waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Save changes' }).click();
    expect((await saved()).facts.Defendants).toBe('García López, Juan García López, J');
  });

  test('the place follows the judge until one is chosen, and a new language drops no interpreter', async () => {
    await page.goto(
      `/admin/schedule/edit/${await addEvent(desk, { location: '11A', interpreters: 'Núñez' })}`,
    );
    await choose('Judge', 'lind');
    expect(await chosen('location')).toEqual(['9B, Main Courthouse']);
    await choose('Place', 'jail');
    await choose('Judge', 'oka');
    expect(await chosen('location')).toEqual(['County Jail']);

    await choose('Language', 'rus');
    await page.locator('#interpreters + .ts-wrapper input').click();
    expect(await page.locator('#interpreters-ts-dropdown .option').allInnerTexts()).toEqual([
      'Volkov, Boris',
    ]);
    expect(await chosen('interpreters')).toEqual([expect.stringContaining('Núñez')]);
  });

  test('errors are summed up, and each leads to its field', async () => {
    await page.goto('/admin/schedule/add');
    await page.getByRole('button', { name: 'Add event' }).click();
    await page.getByRole('link', { name: 'Choose a language' }).click();
    expect(await page.locator(':focus').getAttribute('id')).toBe('language-ts-control');
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('Enter does not accept a warning', async () => {
    await page.goto(`/admin/schedule/edit/${await addEvent(desk)}`);
    await page.locator('#date').fill('5/20');
    for (let tries = 0; tries < 2; tries++)
      await Promise.all([page.waitForEvent('load'), page.locator('#date').press('Enter')]);
    expect(await office.count("events WHERE date = '2023-05-20'")).toBe(0);
    await page.getByRole('button', { name: 'Save anyway' }).click();
    expect((await saved()).text('.page-head p')).toContain('May 20');
  });

  test('a conflict shows the other change and keeps what was typed', async () => {
    const path = `/admin/schedule/edit/${await addEvent(desk, { comments: 'One\r\nTwo' })}`;
    await page.goto(path);
    await page.getByLabel('Internal comments').fill('Mine');
    await desk.submit(path, { time: '11', comments: 'Theirs' });
    await page.getByRole('button', { name: 'Save changes' }).click();
    await page.getByText('Edited by Marco Mills').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByRole('button', { name: 'Save changes' }).click();
    expect((await saved()).facts).toMatchObject({ Comments: 'Theirs', 'Internal comments': 'Mine' });
  });

  test('a form too large to send stays on the page', async () => {
    await page.goto('/admin/schedule/add');
    await page.evaluate("document.getElementById('comments').value = 'word '.repeat(220_000)");
    await page.getByRole('button', { name: 'Add event' }).click();
    await page.getByText('too much to send').waitFor();
    expect(await page.locator('#comments').inputValue()).toHaveLength(1_100_000);
  });
});
