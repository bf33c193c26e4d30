import { Interpreter } from '#core';
import {
  accessibilityFaults,
  addEvent,
  describeInBrowser,
  scrollsSideways,
  useBrowser,
  useOffice,
} from '#test';

describeInBrowser('reports', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);

  test('a report is chosen, read, printed and followed to its events, accessibly and on a phone', async () => {
    const { yolanda, boris } = office.ids;
    const admin = await office.signIn('admin');
    await addEvent(admin, { date: '5/8/23', interpreters: yolanda });
    await addEvent(admin, { date: '5/9/23', interpreters: boris, language: 'Russian' });
    await office.write((work) => work.updateWhere(Interpreter, { id: boris }, { listedPublicly: true }));
    await (await admin.get('/admin/configuration/reports')).press('Publish the roster');

    const page = await openWindow('staff', { viewport: { width: 375, height: 700 } });
    async function check() {
      await page.waitForLoadState();
      expect([await accessibilityFaults(page), await scrollsSideways(page)]).toEqual([[], false]);
    }
    await page.goto('/admin/reports');
    await check();
    await page.getByRole('link', { name: 'Hours by language' }).click();
    await page.getByRole('link', { name: 'Quarter to date' }).click();
    await page.getByText('Sat, Apr 1, 2023 to Wed, May 10, 2023').waitFor();
    await check();

    await page.emulateMedia({ media: 'print' });
    const parts = ['.report-chart', 'table', '#period', '.filters', '.report-menu'];
    const printed = await Promise.all(parts.map((part) => page.locator(`main ${part}`).isVisible()));
    expect(printed).toEqual([true, true, true, false, false]);
    await page.emulateMedia({ media: 'screen' });

    await page.getByRole('row', { name: 'Russian' }).getByRole('link').first().click();
    await page.getByRole('cell', { name: 'Volkov, Boris' }).waitFor();
    await check();
    await page.goto('/interpreters');
    await page.getByText('Boris Volkov').waitFor();
    await check();
  });
});
