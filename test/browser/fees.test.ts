import {
  accessibilityFaults,
  addEvent,
  describeInBrowser,
  scrollsSideways,
  useBrowser,
  useOffice,
} from '#test';

describeInBrowser('fees', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);

  test('a day gets its hours, and its statement is drafted, approved and printed, accessibly and on a phone', async () => {
    await addEvent(await office.signIn('staff'), {
      date: '5/8/23',
      time: '',
      interpreters: office.ids.yolanda,
    });
    const page = await openWindow('manager', { viewport: { width: 375, height: 700 } });
    async function check(text) {
      await page.getByText(text).first().waitFor();
      await page.waitForLoadState();
      expect([await accessibilityFaults(page), await scrollsSideways(page)]).toEqual([[], false]);
    }
    await page.goto('/admin/fees');
    await check('Needs hours');
    await page.locator('#questions a').click();
    await page.getByLabel('Start', { exact: true }).fill('9');
    await page.getByLabel('End', { exact: true }).fill('1:01pm');
    await page.getByRole('button', { name: 'Save hours' }).click();
    await check('$566.00');

    await page.getByRole('link', { name: 'Everyone’s month' }).click();
    await page.getByRole('button', { name: 'Draft' }).click();
    await page.getByRole('button', { name: 'Approve $566.00' }).click();
    await check('Mark as paid');

    await page.emulateMedia({ media: 'print' });
    const parts = ['.fee-lines', '.fee-signatures', '.fee-tabs', '#next-step', '.history'];
    const printed = await Promise.all(parts.map((part) => page.locator(`main ${part}`).isVisible()));
    expect(printed).toEqual([true, true, false, false, false]);
  });
});
