import fs from 'node:fs';
import { z } from 'zod';
import { Application, Configuration, MvcModule, section } from '#mvc';
import { temporaryFolder } from '#test';

const shop = section(
  'shop',
  z.strictObject({ name: z.string(), hours: z.record(z.string(), z.number()), tags: z.array(z.string()) }),
);

class ShopModule {
  name = 'shop';
  getConfig = () => ({
    sections: [shop],
    settings: { shop: { name: 'module', hours: { open: 9, close: 17 }, tags: ['a', 'b'] } },
    environment: { SHOP_NAME: 'shop.name' },
  });
}

async function load(files, variables = {}) {
  const folder = temporaryFolder(files);
  try {
    return (
      await Application.load({ modules: [MvcModule, ShopModule], autoloadDirectory: folder }, variables)
    ).get(Configuration);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

test('each layer overrides those before it', async () => {
  const order = ['global', 'a.global', 'staging', 'local', 'a.local', 'local.staging'];
  const filesUpTo = (count) =>
    Object.fromEntries(
      [...order.slice(0, count), 'production', 'local.production'].map((name) => [
        `${name}.yaml`,
        { shop: { name } },
      ]),
    );
  for (const [count, name] of ['module', ...order].entries()) {
    expect((await load(filesUpTo(count), { APP_ENV: 'staging' })).get(shop).name).toBe(name);
  }
  expect((await load(filesUpTo(6), { SHOP_NAME: 'variable' })).get(shop).name).toBe('variable');
});

test('maps merge, lists replace, and each value knows its source', async () => {
  const configuration = await load({ 'local.yaml': { shop: { hours: { close: 18 }, tags: ['c'] } } });
  expect(configuration.get(shop)).toEqual({ name: 'module', hours: { open: 9, close: 18 }, tags: ['c'] });
  expect(configuration.sourceOf(['shop', 'hours', 'open'])).toBe('module shop');
  expect(configuration.sourceOf(['shop', 'hours', 'close'])).toMatch(/local\.yaml$/);
});

test.each([
  [{ 'local.yaml': { shop: { nmae: 'x' } } }, {}, /local\.yaml: "shop\.nmae" is not a known setting/],
  [
    { 'global.yaml': { shop: { hours: { open: 'nine' } } } },
    {},
    /global\.yaml: "shop\.hours\.open" is wrong/,
  ],
  [{ 'local.yaml': 'shop: [' }, {}, /local\.yaml could not be read/],
  [{ 'local.yaml': '- a list' }, {}, /local\.yaml must hold keys and values/],
  [{ 'local.yaml': { modules: { shpo: false } } }, {}, /"modules\.shpo" is not a known module/],
  [{ 'local.yaml': { modules: { extra: './missing' } } }, {}, /the module at "\.\/missing" did not load/],
  [{}, { PORT: 'eighty' }, /environment variable PORT: "http\.port" is wrong/],
  [{}, { APP_ENV: 'prod' }, /APP_ENV is "prod"/],
])('%j with %j stops the start', async (files, variables, message) => {
  await expect(load(files, variables)).rejects.toThrow(message);
});
