import fs from 'node:fs';
import path from 'node:path';
import { packageRoot, templateMap, templatePaths } from '#mvc';
import { newStorage, PASSWORD, temporaryFolder, TestOffice, useOffice } from '#test';

describe('the tutorial’s module, named in a local file', () => {
  const office = useOffice({ config: { modules: { hello: path.join(packageRoot, 'docs/examples/hello') } } });

  test('adds a page and a menu item for those whom its rule allows', async () => {
    const page = await (await office.signIn('admin')).get('/hello');
    expect(page.text()).toBe('Hello, Alma Adler The office has 0 events today.');
    expect(page.text('nav [aria-current]')).toBe('Hello');

    const denied = await (await office.signIn('staff')).get('/hello');
    expect(denied.status).toBe(403);
    expect(denied.texts('nav a')).not.toContain('Hello');
  });

  test('wraps another module’s service', async () => {
    expect((await office.visitor().signIn('COURT\\staff', PASSWORD)).status).toBe(303);
  });

  test('fills a slot on another module’s page', async () => {
    expect((await (await office.signIn('staff')).get('/admin/schedule/2023/05/12')).text()).toContain(
      'Have a good Fri, May 12.',
    );
  });
});

describe('a later module’s templates', () => {
  const folder = temporaryFolder({
    'request-settings.ejs': 'From the stack',
    'logout.ejs': 'From the stack',
    'mapped.ejs': 'From the map',
  });
  class Theme {
    name = 'theme';
    getConfig = () => ({
      contributions: [
        templatePaths.add(folder),
        templateMap.add({ logout: path.join(folder, 'mapped.ejs') }),
      ],
    });
  }
  const office = useOffice({ modules: [Theme] });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  test('replace an earlier one’s, with the map before the path stack', async () => {
    const admin = await office.signIn('admin');
    const pages = [await admin.get('/admin/configuration/requests'), await admin.get('/logout')];
    expect(pages.map((page) => page.text())).toEqual(['From the stack', 'From the map']);
  });
});

describe('a local file', () => {
  const office = useOffice({ config: { acl: { allow: { 'events:edit': ['manager'] } } } });

  test('changes an ACL rule, and the buttons with it', async () => {
    const staff = await office.signIn('staff');
    expect((await staff.get('/admin/schedule/add')).status).toBe(403);
    expect((await staff.get('/admin/schedule')).text()).not.toContain('Add event');
  });

  test.each([
    [{ 'events:edit': ['manger'] }, /local\.yaml: "acl\.allow\.events:edit" names the role "manger"/],
    [{ 'event:edit': ['manager'] }, /local\.yaml: "acl\.allow\.event:edit" is not a known permission/],
  ])('with the rule %j stops the start', async (allow, message) => {
    const storage = await newStorage({ config: { acl: { allow } } });
    await expect(new TestOffice().start({ storage }).finally(storage.remove)).rejects.toThrow(message);
  });
});
