import path from 'node:path';
import { Router } from '#mvc';
import {
  accessibilityFaults,
  crawl,
  describeInBrowser,
  routeOf,
  scrollsSideways,
  seedDemo,
  signInAt,
  TestOffice,
  useBrowser,
} from '#test';
import { ACCESS, ROLES } from '../access-table';
import { NOT_CRAWLED, pagesOffTheMenus } from './pages-off-the-menus';

const CRAWL_MS = 480_000;
const WINDOWS = { desk: { width: 1366, height: 768 }, phone: { width: 375, height: 740 } };

describeInBrowser('every page of the sample district', () => {
  const office = new TestOffice();
  const open = useBrowser(office);
  const [reached, seen] = [new Set(), new Set()];
  let password, starts;

  beforeAll(async () => {
    await office.start();
    password = await seedDemo(office);
    starts = await pagesOffTheMenus(office, await signedIn('admin'));
  }, CRAWL_MS);
  afterEach(() => expect(office.logged.splice(0).filter(({ level }) => level === 'error')).toEqual([]));
  afterAll(() => office.stop());

  async function signedIn(username) {
    const visitor = office.visitor();
    if (username) expect((await visitor.signIn(username, password)).status).toBe(303);
    return visitor;
  }

  /** A link or form that leads nowhere, or where the role may not go. */
  function deadEnds(role, ways) {
    const isOpen = ({ method, url }) =>
      ACCESS.get(`${method} ${routeOf(office, method, url)?.name}`)?.includes(role);
    return ways
      .filter((way) => !isOpen(way))
      .map(({ from, method, url }) => `${from} leads to ${method} ${url}`);
  }

  /** Those that hold a kind of element which no page of that route has shown yet, to this role or another. */
  function newAmong(pages) {
    return pages.filter(({ route, parts }) => {
      const known = seen.size;
      for (const part of parts) seen.add(`${route} ${part}`);
      return seen.size > known;
    });
  }

  async function faultsInBrowser(role, pages) {
    const [window, faults] = [await open(), []];
    if (ROLES[role]) await signInAt(window, '/login', ROLES[role], password);
    window.on('console', (said) => said.type() === 'error' && faults.push(`${window.url()}: ${said.text()}`));
    for (const [index, { url, route }] of pages.entries()) {
      await window.goto(url);
      for (const [name, size] of Object.entries(WINDOWS)) {
        await window.setViewportSize(size);
        if (name === 'desk') faults.push(...(await accessibilityFaults(window)));
        if (await scrollsSideways(window)) faults.push(`${url} scrolls sideways at ${size.width} px`);
        if (process.env.TEST_SCREENSHOTS) {
          const file = path.join(process.env.TEST_SCREENSHOTS, name, `${role}-${route}-${index}.png`);
          await window.screenshot({ path: file, fullPage: true });
        }
      }
    }
    return faults;
  }

  test.each(Object.keys(ROLES).reverse())(
    'is accessible and free of errors and dead ends for the role %s',
    async (role) => {
      const visitor = await signedIn(ROLES[role]);
      const { pages, ways } = await crawl(office, visitor, {
        starts: [...(starts[role] ?? []), '/'],
        perKind: 2,
      });
      for (const { route } of pages) reached.add(route);

      const broken = pages
        .filter(({ status }) => status >= 400)
        .map(({ url, status }) => `${url}: ${status}`);
      const faults = await faultsInBrowser(role, newAmong(pages));
      expect([...broken, ...new Set(deadEnds(role, ways)), ...faults]).toEqual([]);
    },
    CRAWL_MS,
  );

  test('has its menus on one line at a desk, and the roster as cards on a phone', async () => {
    const window = await open(undefined, { viewport: WINDOWS.desk });
    await signInAt(window, '/login', 'admin', password);
    await window.goto('/admin/interpreters');
    expect((await window.locator('.masthead').boundingBox()).height).toBeLessThan(60);
    await window.setViewportSize(WINDOWS.phone);
    const { x, width } = await window.locator('tbody a[href^="tel:"]').first().boundingBox();
    expect(x + width).toBeLessThan(WINDOWS.phone.width);
  });

  test('was reached by one of those roles', () => {
    const pages = office.get(Router).routes.filter(({ method }) => method === 'GET');
    const missed = new Set(pages.map(({ name }) => name).filter((name) => !reached.has(name)));
    expect([...missed].sort()).toEqual(NOT_CRAWLED.toSorted());
  });
});
