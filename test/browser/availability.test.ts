import { Interpreter } from '#core';
import { accessibilityFaults, describeInBrowser, scrollsSideways, useBrowser, useOffice } from '#test';

describeInBrowser('availability', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);
  const viewport = { width: 375, height: 700 };

  test('goes from the weekly mail, on a phone without script, to the office’s grid', async () => {
    const id = office.ids.yolanda;
    await office.write((work) => work.updateWhere(Interpreter, { id }, { askedForAvailability: true }));
    const manager = await office.signIn('manager');
    await (await manager.submit('/admin/email/batch?list=availability')).press('Send');
    const [{ links }] = await office.takeMail();

    const phone = await openWindow(undefined, { viewport, javaScriptEnabled: false });
    await phone.goto(links[0]);
    await phone.getByRole('group', { name: 'Tuesday' }).getByText('Morning only').click();
    await phone.getByRole('button', { name: 'unanswered days as free' }).click();
    await phone.getByText('The office has your answer').waitFor();

    const desk = await openWindow('staff', { viewport });
    for (const path of [links[0], links[0].split('/availability')[0], '/admin/availability']) {
      await desk.goto(path);
      expect([await accessibilityFaults(desk), await scrollsSideways(desk)]).toEqual([[], false]);
    }
    const cells = await desk.locator(`#interpreter-${id} td`).allInnerTexts();
    expect(cells).toEqual(['Free', 'Morning only', 'Free', 'Free', 'Free']);
  });
});
