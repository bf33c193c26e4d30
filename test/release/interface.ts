import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { Database } from '#core';
import { Configuration, ModuleManager, packageRoot, Router } from '#mvc';
import { crawl, routeOf } from '#test';
import { ROLES } from '../access-table';
import { exportLines } from './exports';

/** Everything that a program may rely on, a line each. Forms and exports are found in a released office's pages. */
export async function interfaceOf(office, secrets) {
  const lines = [
    ...exportLines(),
    ...office.get(Router).routes.map(({ method, name, path }) => `route ${name} ${method} ${path}`),
    ...commandLines(office.get(ModuleManager)),
    ...settingLines(office.get(ModuleManager)),
    ...permissionLines(office.get(Configuration)),
    ...slotLines(),
    ...office.get(Database).options.migrations.map(({ name }) => `migration ${name}`),
    ...(await pageLines(office, secrets)),
  ];
  return [...new Set(lines)].sort();
}

function commandLines(modules) {
  return modules
    .collect('commands')
    .flatMap(({ name, arguments: named = {}, options = {} }) => [
      `command ${name}`,
      ...Object.keys(named).map((argument, index) => `command ${name} argument ${index + 1} ${argument}`),
      ...Object.keys(options).map((flag) => `command ${name} ${flag}`),
    ]);
}

function settingLines(modules) {
  const keysOf = (key, { properties = {} }) => [
    `setting ${key}`,
    ...Object.entries(properties).flatMap(([name, inner]) => keysOf(`${key}.${name}`, inner)),
  ];
  const everyVariable = new Proxy({}, { get: () => 'set' });
  return [
    ...modules
      .sections()
      .flatMap(({ key, schema }) =>
        keysOf(key, z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })),
      ),
    ...modules.environmentLayers(everyVariable).map(({ source }) => source),
  ];
}

function permissionLines(configuration) {
  return configuration
    .entries()
    .filter(({ key }) => key.startsWith('acl.allow.'))
    .map(({ key }) => `permission ${key.replace('acl.allow.', '')}`);
}

function slotLines() {
  const modules = path.join(packageRoot, 'modules');
  return fs
    .readdirSync(modules, { recursive: true })
    .filter((file) => file.endsWith('.ejs'))
    .flatMap((file) => [
      ...fs.readFileSync(path.join(modules, file), 'utf8').matchAll(/h\.slot\(['`]([\w.-]+)/g),
    ])
    .map(([, slot]) => `slot ${slot}`);
}

async function pageLines(office, { password, startingPoints }) {
  const lines = [];
  for (const role of ['anonymous', 'submitter', 'administrator']) {
    const visitor = office.visitor();
    if (ROLES[role]) await visitor.signIn(ROLES[role], password);
    const onPage = (page) => lines.push(...fieldLines(office, page), ...headingLines(page));
    const starts = [
      ...(role === 'administrator' ? [await previewBy(visitor)] : []),
      ...(startingPoints[role] ?? []),
      '/',
    ];
    await crawl(office, visitor, { starts, onPage });
  }
  return lines;
}

/** An upload lasts only a day, so the released office's own is no longer there. */
async function previewBy(visitor) {
  const fields = { _csrf: await visitor.token(), kind: 'languages' };
  const { location } = await visitor.upload('/admin/import', fields, 'list.csv', 'Name\nSample Tongue\n');
  return location;
}

function fieldLines(office, page) {
  return page.root.querySelectorAll('form').flatMap((form) => {
    const method = form.getAttribute('method')?.toUpperCase() ?? 'GET';
    const actions = [
      form.getAttribute('action') ?? '',
      ...form.querySelectorAll('[formaction]').map((button) => button.getAttribute('formaction')),
    ];
    const routes = new Set(
      actions.flatMap((url) => routeOf(office, method, url.split('#')[0] || page.path) ?? []),
    );
    const names = form
      .querySelectorAll('[name]')
      .map((each) => each.getAttribute('name').replace(/\d+/g, '0'));
    return [...routes].flatMap((route) =>
      [...new Set(names)].map((name) => `field ${method} ${route.name} ${name}`),
    );
  });
}

function headingLines({ path: url, headers, html }) {
  if (!headers['content-type']?.includes('text/csv')) return [];
  const [headings] = html.replace(/^\uFEFF/, '').split('\r\n');
  const name = url.split('?')[0].replace(/[\da-f-]{36}|\d+/g, '0');
  return headings.split(',').map((heading, index) => `heading ${name} ${index + 1} ${heading}`);
}
