import { accessibilityFaults, describeInBrowser, scrollsSideways, useBrowser, useOffice } from '#test';
import { LibraryModule, NEW_PASSWORD, takeLink } from '../../modules/core/test/account-support';

describeInBrowser('registration', () => {
  const office = useOffice({ modules: [LibraryModule] });
  const openWindow = useBrowser(office);

  test('a law clerk registers on a phone, follows the mailed link, is approved and signs in', async () => {
    const faults = [];
    const arriveAt = async (window, name) => {
      await window.getByRole('heading', { name, exact: true }).waitFor();
      await window.waitForLoadState();
      faults.push(...(await accessibilityFaults(window)));
      if (await scrollsSideways(window)) faults.push(`${name} scrolls sideways`);
    };
    const page = await openWindow(undefined, { viewport: { width: 375, height: 700 } });
    const press = (name) => page.getByRole('button', { name }).click();
    const choosePassword = async (password) => {
      for (const box of await page.getByLabel('Password').all()) await box.fill(password);
      await press('Finish my account');
    };

    await page.goto('/login');
    await page.getByRole('link', { name: 'Register' }).click();
    await page.waitForURL('**/register');
    await page.getByLabel('First name').fill('Ana');
    await page.getByLabel('Last name').fill('Ruiz');
    await page.getByLabel('Work e-mail address').fill('ana@court.example');
    const judges = page.getByRole('combobox', { name: 'Judges you work for' });
    expect(await judges.isVisible()).toBe(false);
    await page.getByLabel('Your job').selectOption('Law Clerk');
    await judges.focus();
    await page.keyboard.type('oka');
    await page.keyboard.press('Tab');
    await arriveAt(page, 'Register');
    await press('Register');
    await arriveAt(page, 'Check your mail');

    await page.goto(await takeLink(office));
    await choosePassword('password1');
    await arriveAt(page, 'There is a problem');
    await choosePassword(NEW_PASSWORD);
    await arriveAt(page, 'Waiting for the office');

    const desk = await openWindow('manager');
    await desk.goto(await takeLink(office));
    await arriveAt(desk, 'Accounts waiting for approval');
    await desk.getByRole('button', { name: 'Approve' }).click();
    await desk.getByText('is approved').waitFor();

    await page.goto(await takeLink(office));
    await page.getByLabel('Username or e-mail address').fill('ana@court.example');
    await page.getByLabel('Password').fill(NEW_PASSWORD);
    await press('Sign in');
    await page.waitForURL(({ pathname }) => pathname !== '/login');
    await page.goto('/user/profile');
    await arriveAt(page, 'Your profile');
    expect(await page.locator('#judges-hint').innerText()).toContain('Okafor');
    expect(faults).toEqual([]);
  });
});
