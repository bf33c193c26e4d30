import { useOffice } from '#test';

const office = useOffice();
const PATH = '/admin/configuration';

test('an administrator changes the settings, and a manager reads them', async () => {
  await (await office.signIn('admin')).submit(PATH, { courtName: 'District of Hawaii', timeZone: 'Hawaii' });
  const page = await (await office.signIn('manager')).get(PATH);
  expect(page.values).toMatchObject({ courtName: 'District of Hawaii', timeZone: 'Pacific/Honolulu' });
  expect(page.text()).toContain('Only an administrator');
});

test('a save over someone else’s is held back, and then keeps both changes', async () => {
  const admin = await office.signIn('admin');
  const form = await admin.get(PATH);
  await admin.submit(PATH, { defaultCaseOffice: '3' });
  const conflict = await form.submit({ courtName: 'Renamed' });
  expect(conflict.status).toBe(409);
  expect((await (await conflict.submit()).follow()).values).toMatchObject({
    courtName: 'Renamed',
    defaultCaseOffice: '3',
  });
});
