import {
  accessibilityFaults,
  addEvent,
  describeInBrowser,
  scrollsSideways,
  useBrowser,
  useOffice,
} from '#test';

describeInBrowser('mail', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);
  const addresses = async () => (await office.takeMail()).map(({ to, cc }) => [to, ...cc]);

  test('from an event goes to suggested, looked-up and typed recipients, on a phone', async () => {
    const id = await addEvent(await office.signIn('manager'), { interpreters: 'Núñez' });
    const page = await openWindow('staff', { viewport: { width: 375, height: 700 } });
    await page.goto(`/admin/schedule/view/${id}`);
    await page.getByRole('link', { name: 'Mail', exact: true }).click();

    await page.getByRole('combobox', { name: 'Also to' }).pressSequentially('pena, y');
    await page.keyboard.press('Enter');
    await page.getByRole('combobox', { name: 'Cc', exact: true }).pressSequentially('pat@firm.example');
    await page.getByLabel('Subject').click();
    expect(await page.getByRole('button', { name: 'Send' }).count()).toBe(0);
    await page.getByRole('button', { name: 'Update the preview' }).click();

    await page.getByText('Yolanda Peña is not assigned').waitFor();
    expect([await accessibilityFaults(page), await scrollsSideways(page)]).toEqual([[], false]);
    await page.getByRole('button', { name: 'Send 2 messages' }).click();
    await page.getByText('Confirmation mailed').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await addresses()).toEqual([
      ['ximena@court.example', 'pat@firm.example'],
      ['yolanda@court.example'],
    ]);
  });

  test('to a list shows its progress without a reload, past a poll that fails', async () => {
    const page = await openWindow('manager');
    await page.goto('/admin/email');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('link', { name: 'All interpreters' }).click();
    await page.getByLabel('Subject').fill('Parking');
    await page.getByLabel('Message').fill('Use the **north** gate.');
    await page.getByRole('button', { name: 'Preview' }).click();
    await page.route('**/email/progress/*', (route) => route.abort(), { times: 1 });
    await page.getByRole('button', { name: 'Send 3 messages' }).click();

    await page.getByText('Sending: 0 of 3 filed').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await addresses()).toHaveLength(3);
    await page.getByText('Finished: 3 of 3 filed').waitFor();
  });
});
