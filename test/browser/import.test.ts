import fs from 'node:fs';
import path from 'node:path';
import { accessibilityFaults, describeInBrowser, scrollsSideways, useBrowser, useOffice } from '#test';

describeInBrowser('importing a spreadsheet', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);
  const roster =
    'Name;Speaks;Cell\nRosa Huamán;Spanish (AO);212 555 0101\nVolkov, Boris;Ukrainian;212 555 0102\n';

  test('a manager uploads a roster, names a column, and imports it', async () => {
    const page = await openWindow('manager');
    const press = (name) => page.getByRole('button', { name }).click();
    const heading = (name) => page.getByRole('heading', { name }).waitFor();
    const file = path.join(office.storage.environment.DATA_DIR, 'roster.csv');
    const upload = async (buffer) => {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, buffer);
      await page.locator('#file').setInputFiles(file);
      await press('Preview');
    };
    await page.goto('/admin/import');
    await page.getByLabel('What the file holds').selectOption('Interpreters');
    await upload(Buffer.alloc(12 * 1024 * 1024, 'a'));
    await page.getByRole('link', { name: 'larger than 10 MB' }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await upload(Buffer.from(roster, 'latin1'));
    await heading('Refused: 1 row');
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByLabel('Speaks').selectOption('Languages');
    await press('Update the preview');
    await heading('Ready to import');
    await page.setViewportSize({ width: 375, height: 700 });
    expect([await accessibilityFaults(page), await scrollsSideways(page)]).toEqual([[], false]);

    await press('Import 2 rows');
    await page.getByText('roster.csv is imported. 2 rows: 1 updated, 1 added.').waitFor();
    expect(await office.count("people WHERE mobile_phone LIKE '(212) 555-010%'")).toBe(2);
    expect(await office.count("people WHERE last_name = 'Huamán'")).toBe(1);
  });
});
