import {
  accessibilityFaults,
  addEvent,
  describeInBrowser,
  scrollsSideways,
  useBrowser,
  useOffice,
} from '#test';

describeInBrowser('cases and names', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);
  let desk;
  beforeEach(async () => {
    desk = await office.signIn('manager');
    await addEvent(desk, { docket: '19cr123', defendants: 'Pena, Luis', interpreters: 'Peña' });
  });

  test('on a phone, the box leads to a name’s events', async () => {
    const page = await openWindow('staff', { viewport: { width: 375, height: 700 } });
    await page.goto('/admin/schedule');
    await page.keyboard.press('/');
    await page.keyboard.type('peña');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/quick?*');
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByRole('link', { name: 'Pena, Luis' }).click();
    await page.waitForURL('**/search?*');
    expect(await page.locator('.hits .case').allInnerTexts()).toEqual(['19-cr-00123']);
    expect([await scrollsSideways(page), await accessibilityFaults(page)]).toEqual([false, []]);
  });

  test('an annotation made on the case’s page appears on the schedule', async () => {
    const page = await openWindow('staff');
    await page.goto('/admin/search/quick?q=19+Cr.+123');
    await page.getByRole('link', { name: 'Annotate', exact: true }).click();
    await page.getByLabel('Priority').selectOption('Urgent');
    await page.getByRole('textbox', { name: 'Annotation' }).fill('Bring the **headset**');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Save' }).click();
    await page.waitForURL('**/cases/*');
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.goto('/admin/schedule/2023/05/15');
    expect(await page.locator('td.notes').innerText()).toMatch(/Urgent\s+Bring the headset/);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('a misspelled name is merged into its twin, which is respelled on the way', async () => {
    const event = await addEvent(desk, { date: '5/16/23', docket: '19cr124', defendants: 'Penna, Luis' });
    const page = await openWindow('staff');
    await page.goto(`/admin/schedule/view/${event}`);
    await page.getByRole('link', { name: 'Penna, Luis' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('Peña, Luis');
    await page.keyboard.press('Enter');
    const respell = page.getByRole('button', { name: 'Respell “Pena, Luis”' });
    await respell.waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await respell.click();
    await page.getByRole('heading', { name: 'Peña, Luis' }).waitFor();

    await page.getByRole('link', { name: 'All names' }).click();
    await page.waitForURL('**/defendants');
    expect(await page.getByRole('cell').allInnerTexts()).toEqual(['Peña, Luis', '2 events']);
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
