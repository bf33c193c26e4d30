import {
  accessibilityFaults,
  addEvent,
  describeInBrowser,
  scrollsSideways,
  signInAt,
  useBrowser,
  useOffice,
} from '#test';

describeInBrowser('the schedule', () => {
  const office = useOffice();
  const openWindow = useBrowser(office);
  const DAY = '/admin/schedule/2023/05/15';
  let desk;
  beforeEach(async () => (desk = await office.signIn('manager')));

  async function openDay(options = {}) {
    const page = await openWindow(undefined, options);
    await signInAt(page, DAY, 'staff');
    await page.waitForLoadState();
    // A reload would lose this.
    await page.evaluate('window.sameDocument = true');
    return page;
  }

  test('a failed sign-in says so, and the next leads to the page that was wanted', async () => {
    const page = await openWindow();
    await page.goto(DAY);
    await page.getByLabel('Username').fill('staff');
    await page.keyboard.press('Enter');
    await page.getByText('That did not sign you in').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await signInAt(page, '/login', 'staff');
    expect(await page.locator('h1').innerText()).toBe('Monday, May 15, 2023');
  });

  test('an interpreter is assigned past a warning, ticked, unassigned and put back, all in place', async () => {
    await addEvent(desk, { time: '930', judge: 'Lindqvist', interpreters: 'Núñez' });
    const id = await addEvent(desk);
    const page = await openDay();
    const row = page.locator(`#event-${id}`);

    await row.getByRole('link', { name: 'Needs 1' }).click();
    await page.getByLabel('Filter by name').pressSequentially('nun');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Assign anyway' }).click();
    await row.getByText('Conflict').waitFor();

    await row.getByRole('button', { name: 'has confirmed' }).click();
    await row.getByRole('button', { pressed: true }).waitFor();
    await row.getByRole('button', { name: 'Unassign' }).click();
    await row.getByText('Needs 1').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Undo' }).click();
    await page.getByRole('button', { name: 'Restore anyway' }).click();
    await row.getByRole('button', { name: 'Ximena Núñez has confirmed', pressed: true }).waitFor();
    expect(await page.evaluate('window.sameDocument')).toBe(true);
  });

  test('another desk’s change arrives after failed polls, and leaves open controls alone', async () => {
    await addEvent(desk, { adminComments: 'Call first' });
    const page = await openDay();
    await page.getByText('Internal').click();
    await page.getByRole('link', { name: 'Needs 1' }).click();
    await page.getByLabel('Filter by name').fill('yol');

    await page.route('**/poll*', (route) => route.abort());
    await page.getByText('can’t be reached').waitFor();
    await addEvent(desk, { time: '9', eventType: 'sentence' });
    await page.unroute('**/poll*');
    await page.getByText('sentence').waitFor();

    await page.getByText('can’t be reached').waitFor({ state: 'hidden' });
    expect(await page.locator(':focus').inputValue()).toBe('yol');
    expect(await page.getByText('Call first').isVisible()).toBe(true);
  });

  test('a page whose session has ended says that it is no longer current', async () => {
    const page = await openDay();
    office.passMinutes(13 * 60);
    await page.getByRole('link', { name: 'Sign in again' }).click();
    await page.waitForURL('**/login');
    expect(await page.locator('h1').innerText()).toBe('Sign in');
  });

  test('keys move between days and views without a reload, until they are switched off', async () => {
    const page = await openDay();
    const shows = (name) => page.getByRole('heading', { level: 1, name }).waitFor();
    for (const [key, heading] of [
      ['ArrowLeft', 'May 12'],
      ['t', 'May 10'],
      ['w', 'Week of May 8'],
    ]) {
      await page.keyboard.press(key);
      await shows(heading);
    }
    await page.keyboard.type('g6/1\n');
    await shows('Week of May 29');
    await page.evaluate("document.querySelector('main').isTheFirst = true");
    await page.goBack();
    await shows('Week of May 8');
    expect([await page.evaluate('window.sameDocument'), await page.title()]).toEqual([
      true,
      expect.stringContaining('Week of May 8'),
    ]);

    await page.keyboard.press('?');
    await page.getByLabel('Use shortcuts').uncheck();
    await page.keyboard.press('Escape');
    await page.keyboard.press('g');
    expect(await page.locator('#go-date:focus').count()).toBe(0);
    expect(await page.evaluate("document.querySelector('main').isTheFirst")).toBe(true);
  });

  test('in print, every defendant shows, and no control or internal comment does', async () => {
    await addEvent(desk, {
      defendants: ['A, a', 'B, b', 'C, c', 'Last, One'],
      adminComments: 'Secret',
      interpreters: 'Núñez',
    });
    const page = await openDay();
    await page.getByText('Internal').click();
    await page.emulateMedia({ media: 'print' });
    const printed = await page.locator('body').innerText();
    expect(printed).toMatch(/Test District[^]*Last, One/);
    expect(printed).not.toMatch(/Secret|Add event|Sam Stone/);
  });

  test('without script, an interpreter is still assigned', async () => {
    await addEvent(desk);
    const page = await openWindow('staff', { javaScriptEnabled: false });
    await page.goto(DAY);
    await page.getByRole('link', { name: 'Needs 1' }).click();
    await page.getByRole('button', { name: 'Peña' }).click();
    expect(await page.locator('td.team').innerText()).toContain('Yolanda Peña');
  });

  test.each([1366, 375])(
    'at %i px, the office’s pages pass axe and do not scroll sideways',
    async (width) => {
      const id = await addEvent(desk, {
        interpreters: 'Núñez',
        defendants: 'Roa, Ana',
        comments: 'Headset',
        adminComments: 'Call',
      });
      await addEvent(desk, { judge: 'Lindqvist', eventType: 'trial', interpreters: 'Núñez' });
      await addEvent(desk, { time: '2', cancellationReason: 'other' });
      await desk.post(`/admin/schedule/delete/${await addEvent(desk, { time: '3' })}`);
      const page = await openWindow('admin', { viewport: { width, height: 800 } });
      const paths = [
        '2023/05/15',
        'week/2023/05/15',
        'timeline/2023/05/15',
        'deleted',
        ...['view', 'edit', 'assign', 'cancel'].map((each) => `${each}/${id}`),
      ];
      for (const path of [
        ...paths.map((each) => `/admin/schedule/${each}`),
        '/admin/users',
        '/admin/configuration',
        '/nowhere',
      ]) {
        await page.goto(path);
        expect([path, await scrollsSideways(page), await accessibilityFaults(page)]).toEqual([
          path,
          false,
          [],
        ]);
      }
    },
  );
});
