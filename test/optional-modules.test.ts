import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { ModuleManager } from '#mvc';
import { crawl, matches, newStorage, seedDemo, TestOffice } from '#test';
import { applicationConfig } from '../config/application.config';

const WITH_PAGES = ['requests', 'reports', 'fees', 'notes', 'rotation', 'vault', 'staffing'];
const OPTIONAL = [...WITH_PAGES, 'migrate'];
const CRAWL_MS = 180_000;

const configOf = (name) =>
  applicationConfig.modules
    .map((Module) => new Module())
    .find((module) => module.name === name)
    .getConfig();

let storage, password;

/** The sample office is made with every module on, so that one that is off has left data behind. */
beforeAll(async () => {
  storage = await newStorage();
  await withModulesOff([], async (office) => (password = await seedDemo(office, { events: '60' })));
}, CRAWL_MS);
afterAll(() => storage.remove());

async function withModulesOff(names, use) {
  const modules = Object.fromEntries(names.map((name) => [name, false]));
  fs.writeFileSync(path.join(storage.folder, 'local.yaml'), stringify({ modules }));
  const office = await new TestOffice().start({ storage });
  try {
    await use(office);
    expect(office.logged.filter(({ level }) => level === 'error')).toEqual([]);
  } finally {
    await office.stop({ keepStorage: true });
  }
}

/** Follows links from the front page, as an administrator and as a submitter. */
async function crawlAsBoth(office) {
  const [pages, addresses] = [[], new Set()];
  for (const username of ['admin', 'clerk']) {
    const visitor = office.visitor();
    expect((await visitor.signIn(username, password)).status).toBe(303);
    const found = await crawl(office, visitor);
    pages.push(...found.pages);
    for (const { url } of found.ways) addresses.add(url);
  }
  return {
    addresses: [...addresses],
    faults: pages.filter(({ status }) => status >= 400).map(({ url, status }) => `${url} gave ${status}`),
    reached: pages.map(({ route }) => route),
  };
}

/** The links and forms that lead into a module. */
const tracesOf = (name, addresses) =>
  (configOf(name).routes ?? []).flatMap(
    (route) => addresses.find((address) => matches(route, address)) ?? [],
  );

test(
  'with every module on, the crawl finds its way into each',
  () =>
    withModulesOff([], async (office) => {
      const { addresses, faults } = await crawlAsBoth(office);
      expect(faults).toEqual([]);
      expect(WITH_PAGES.filter((name) => tracesOf(name, addresses).length === 0)).toEqual([]);
    }),
  CRAWL_MS,
);

test('the sample office has fee statements in each state, which outlast the module being off', () =>
  withModulesOff(['fees'], async (office) => {
    const rows = await office.select('SELECT DISTINCT status FROM fee_statements ORDER BY status');
    expect(rows.map(({ status }) => status)).toEqual(['approved', 'draft', 'paid']);
  }));

test('reports can’t be off while fees, which adds to them, is on', () =>
  expect(withModulesOff(['reports'], () => undefined)).rejects.toThrow(
    'Module "fees" needs module "reports", which must be on and listed before it.',
  ));

const withDependants = (name) => (name === 'reports' ? [name, 'fees'] : [name]);

test.each([...OPTIONAL.map((name) => [name, withDependants(name)]), ['all of them', OPTIONAL]])(
  'with %s off, every page works and none leads there',
  (_, names) =>
    withModulesOff(names, async (office) => {
      const { addresses, faults, reached } = await crawlAsBoth(office);
      expect(faults).toEqual([]);
      expect(reached).toEqual(expect.arrayContaining(['schedule.day', 'events.show', 'interpreters.show']));
      expect(names.flatMap((name) => tracesOf(name, addresses))).toEqual([]);

      const behaviour = (key) => office.get(ModuleManager).collect(key);
      for (const key of ['routes', 'commands']) {
        const theirs = names.flatMap((name) => configOf(name)[key] ?? []);
        expect(behaviour(key).filter((each) => theirs.includes(each))).toEqual([]);
      }
      expect([await office.count('duties'), (await office.count('notes')) > 0]).toEqual([2, true]);
    }),
  CRAWL_MS,
);
