import { accessibilityFaults, describeInBrowser, scrollsSideways, useBrowser, useOffice } from '#test';

describeInBrowser('the interpreter form', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);

  test('an interpreter is added past an error and a warning, on pages without accessibility faults', async () => {
    const page = await openWindow('manager');
    const select = (name, label) => page.getByLabel(name, { exact: true }).selectOption({ label });
    const press = (name) => page.getByRole('button', { name }).click();

    await page.goto('/admin/interpreters/add');
    await page.getByLabel('Last name').fill('Nguyễn');
    await page.getByLabel('E-mail').fill('lan@interpreters.example');
    await page.getByLabel('Security clearance date').fill('1/5/17');
    await page.getByRole('combobox', { name: 'Banned by' }).pressSequentially('oka');
    await page.keyboard.press('Tab');
    await press('Add interpreter');
    await page.getByRole('link', { name: 'Choose at least one language' }).click();
    expect(await page.evaluate('document.activeElement.name')).toBe('language');
    expect(await accessibilityFaults(page)).toEqual([]);

    await select('Language 1', 'Vietnamese');
    await select('Credential in language 1', 'Professionally Qualified');
    for (const [row, language] of [
      [2, 'German'],
      [3, 'French'],
    ]) {
      await press('Add another language');
      await select(`Language ${row}`, language);
    }
    await press('Remove language 2');
    await press('Add interpreter');
    await press('Save anyway');

    await page.waitForURL(/interpreters\/\d+$/);
    const { facts } = await (await office.signIn('staff')).get(new URL(page.url()).pathname);
    expect(facts).toMatchObject({
      Languages: 'French; Vietnamese (PQ)',
      'Security clearance date': '01/05/2017 expired',
      'Banned by': 'Okafor, Adaeze (Judge)',
    });
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.setViewportSize({ width: 375, height: 700 });
    for (const path of ['/admin/interpreters', `/admin/interpreters/edit/${office.ids.boris}`]) {
      await page.goto(path);
      expect([await scrollsSideways(page), await accessibilityFaults(page)]).toEqual([false, []]);
    }
  });
});
