import { reasonsToRegister } from '#core';
import { Contributions } from '#mvc';
import { addEvent, useOffice } from '#test';
import { DemoCommand } from '../../core/src/demo/demo-command';
import { RequestRecords } from '../src/records/request-records';
import { STATUS } from '../src/records/status';

describe('switched off', () => {
  const office = useOffice({ config: { modules: { requests: false } } });

  test('it leaves no page, menu item or reason to register, while its tables stay and the schedule works', async () => {
    const [clerk, admin] = [await office.signIn('clerk'), await office.signIn('admin')];
    expect([
      (await clerk.get('/requests/create')).status,
      (await admin.get('/admin/requests')).status,
    ]).toEqual([404, 404]);
    const event = await admin.get(`/admin/schedule/view/${await addEvent(admin)}`);
    expect([event.status, event.html.includes('/admin/requests')]).toEqual([200, false]);
    expect([office.get(Contributions).to(reasonsToRegister), await office.count('requests')]).toEqual([
      [],
      0,
    ]);
  });
});

describe('the demo', () => {
  const office = useOffice({ seed: () => ({}) });

  test('has requests in every state', async () => {
    await office.get(DemoCommand).seed({ arguments: [], options: { events: '900' } });
    const requests = await office.get(RequestRecords).where({});
    expect(new Set(requests.map(({ status }) => status))).toEqual(new Set(Object.values(STATUS)));
  });
});
