import { accessibilityFaults, addEvent, describeInBrowser, scrollsSideways, useBrowser } from '#test';
import { editEvent, mailTo, useCourt } from '../../modules/requests/test/court';

describeInBrowser('requests and the lobby screen', () => {
  const office = useCourt({ config: { publicSchedule: { networks: ['127.0.0.1'] } } });
  const openWindow = useBrowser(office);

  test('a request goes from a clerk’s phone to the schedule, and its new date to the interpreter', async () => {
    const manager = await office.signIn('manager');
    await addEvent(manager, { date: '5/1/23', defendants: 'García López, Juan' });
    const clerk = await openWindow('clerk', { viewport: { width: 375, height: 700 } });
    const choose = async (name, typed) => {
      await clerk.getByRole('combobox', { name }).focus();
      await clerk.keyboard.type(typed);
      await clerk.keyboard.press('Tab');
    };
    await clerk.getByRole('link', { name: 'Request an interpreter' }).click();
    await clerk.locator('#defendants-ts-control').waitFor();
    await choose('What it is for', 'trial');
    expect(await clerk.locator('#dates').isVisible()).toBe(true);
    await choose('What it is for', 'plea');
    expect(await clerk.locator('#dates').isVisible()).toBe(false);
    await choose('Language', 'spa');
    await clerk.locator('#date').fill('may 15');
    await clerk.locator('#time').fill('230p');
    await clerk.getByRole('combobox', { name: 'Defendants' }).pressSequentially('garc');
    await clerk.locator('.ts-dropdown .option', { hasText: 'García López, Juan' }).click();
    expect([await accessibilityFaults(clerk), await scrollsSideways(clerk)]).toEqual([[], false]);
    await clerk.getByRole('button', { name: 'Send request' }).click();
    await clerk.waitForURL('**/requests/view/*');

    const desk = await openWindow('manager');
    await desk.getByRole('link', { name: 'Requests 1 pending' }).click();
    await desk.waitForURL('**/admin/requests');
    expect(await accessibilityFaults(desk)).toEqual([]);
    await desk.getByRole('button', { name: /^Schedule/ }).click();
    const event = await desk.getByRole('link', { name: 'Open the event' }).getAttribute('href');
    await editEvent(manager, event.split('/').pop(), { interpreters: 'Peña' });
    expect((await mailTo(office)).cleo.subject).toMatch(/^Scheduled/);

    await clerk.getByRole('link', { name: 'Change' }).click();
    await clerk.locator('#defendants-ts-control').waitFor();
    await clerk.locator('#date').fill('may 17');
    await clerk.getByRole('button', { name: 'Send changes' }).click();
    await clerk.getByText('Your changes have been sent').waitFor();
    expect([await accessibilityFaults(clerk), await scrollsSideways(clerk)]).toEqual([[], false]);

    await desk.goto('/admin/schedule/2023/05/17');
    expect(await desk.locator('tr[id^=event-]').innerText()).toMatch(
      /2:30 pm.*plea.*Okafor.*11A.*García López, Juan.*Needs 1/s,
    );
    const { yolanda } = await mailTo(office);
    expect(yolanda.text).toContain('Date: now Wed, May 17, 2023 (was Mon, May 15, 2023)');
  });

  test('the lobby screen owns up to each kind of failure, keeps its rows, and recovers by itself', async () => {
    const desk = await office.signIn('staff');
    await addEvent(desk, { date: 'today', time: '2' });
    const screen = await openWindow();
    await screen.clock.install();
    await screen.goto('/schedule/lobby');
    expect(await accessibilityFaults(screen)).toEqual([]);

    const failures = [
      (route) => route.abort(),
      (route) => route.fulfill({ status: 502, body: 'Bad gateway' }),
    ];
    for (const [index, failure] of failures.entries()) {
      await screen.route('**/rows', failure);
      await screen.clock.runFor(30_000);
      await screen.locator('#stale').waitFor();
      expect(await screen.locator('tbody tr').count()).toBe(index + 1);

      await addEvent(desk, { date: 'today', time: `${index + 3}` });
      await screen.unroute('**/rows');
      await screen.clock.runFor(30_000);
      await screen.locator('#stale').waitFor({ state: 'hidden' });
      expect(await screen.locator('tbody tr').count()).toBe(index + 2);
    }
  });

  test('a lobby screen too small for the day shows each row in turn, and begins again', async () => {
    const desk = await office.signIn('staff');
    for (const time of ['1', '2', '3', '4']) await addEvent(desk, { date: 'today', time });
    const screen = await openWindow(undefined, { viewport: { width: 1000, height: 180 } });
    await screen.clock.install();
    await screen.goto('/schedule/lobby');
    const pages = [];
    for (let turn = 0; turn < 3; turn++) {
      pages.push(await screen.evaluate('scrollY > 0'));
      await screen.clock.runFor(12_000);
    }
    expect(pages).toEqual([false, true, false]);
  });
});
