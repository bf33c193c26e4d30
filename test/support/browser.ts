import fs from 'node:fs';
import { PASSWORD } from './sample-court';

const OFFLINE = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const describeInBrowser = (name, body) =>
  (process.env.TEST_CHROMIUM ? describe : describe.skip)(`${name} (needs Chromium)`, body);

/** Returns a way to open a window of its own. A script error, or anything that the CSP blocks, fails the test. */
export function useBrowser(office) {
  let browser;
  const faults = [];
  beforeAll(async () => {
    // Large libraries load where they are used, since every test file loads this one anew.
    browser = await jest.requireActual('playwright-core').chromium.launch({
      executablePath: process.env.TEST_CHROMIUM,
      args: ['--disable-gpu', ...OFFLINE],
    });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  return async (username = undefined, options = {}) => {
    const context = await browser.newContext({
      baseURL: office.url,
      timezoneId: 'Australia/Sydney',
      ...options,
    });
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on(
      'console',
      (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
    );
    if (username) await signInAt(page, '/login', username);
    return page;
  };
}

export async function signInAt(page, path, username, password = PASSWORD) {
  await page.goto(path);
  await page.getByLabel('Username or e-mail address').fill(username);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForURL(({ pathname }) => pathname !== '/login');
}

/** What axe finds against WCAG 2.2 AA and its own best practices. */
export async function accessibilityFaults(page) {
  await page.evaluate(fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const options = { rules: { 'target-size': { enabled: true } }, resultTypes: ['violations'] };
  const violations = await page.evaluate(`axe.run(${JSON.stringify(options)}).then((all) => all.violations)`);
  return violations.map(
    ({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}

export function scrollsSideways(page) {
  return page.evaluate('document.documentElement.scrollWidth > innerWidth');
}
