import { addEvent, newStorage, TestOffice, useOffice } from '#test';
import { isNetwork, Networks } from '../src/public-schedule/networks';

const ON_SITE = { 'X-Forwarded-For': '192.0.2.7' };
const publicSchedule = { networks: ['192.0.2.0/24'] };

test.each([
  ['192.0.2.255', true],
  ['::ffff:192.0.2.1', true],
  ['198.51.100.7', true],
  ['2001:db8:1::9', true],
  ['192.0.3.0', false],
  ['198.51.100.8', false],
  ['2001:db9::', false],
  ['court.example', false],
  ['', false],
])('is %j on the networks? %s', (address, expected) => {
  expect(new Networks(['192.0.2.0/24', '198.51.100.7', '2001:db8::/32']).includes(address)).toBe(expected);
});

test('a range that is none stops the start', async () => {
  expect(['192.0.2.0/33', '192.0.2.0/', '192.0.2', '::/129', 'court.example'].filter(isNetwork)).toEqual([]);
  const storage = await newStorage({ config: { publicSchedule: { networks: ['192.0.2.*'] } } });
  await expect(new TestOffice().start({ storage }).finally(storage.remove)).rejects.toThrow(
    /publicSchedule\.networks.*Give an IP address/s,
  );
});

describe('without a configured proxy', () => {
  const office = useOffice({ config: { publicSchedule } });

  test('a forwarded address counts for nothing', async () => {
    expect((await office.visitor().get('/schedule', ON_SITE)).location).toBe('/login');
  });
});

describe('behind a configured proxy, with the requests module off', () => {
  const office = useOffice({
    config: { publicSchedule, http: { trustedProxies: ['loopback'] }, modules: { requests: false } },
  });
  const onSite = (path) => office.visitor().get(path, ON_SITE);
  const times = (page) => page.texts('td.when');
  let desk;
  beforeEach(async () => {
    desk = await office.signIn('admin');
    const said = {
      docket: '19cr123',
      defendants: 'Roa, Ana',
      comments: '<b>For Ms. Roa</b>',
      adminComments: 'Hush-hush',
    };
    await addEvent(desk, { date: 'today', time: '2', interpreters: 'Peña', ...said });
    await addEvent(desk, { date: 'today', time: '9', language: 'Russian', cancellationReason: 'other' });
    await desk.post(`/admin/schedule/delete/${await addEvent(desk, { date: 'today', time: '4' })}`);
  });

  test('a submitter starts at the schedule, which has nothing internal or deleted', async () => {
    const page = await (await (await office.signIn('clerk')).get('/')).follow();
    expect(page.texts('tbody tr')).toEqual([
      '9:00 am Cancelled Russian plea Okafor 11A, Main Courthouse',
      '2:00 pm Spanish plea <b>For Ms. Roa</b> Okafor 11A, Main Courthouse 19-cr-00123 Roa, Ana Yolanda Peña',
    ]);
    expect(page.html).not.toMatch(/Hush-hush|yolanda@|\/admin\//);
  });

  test('the networks read it without signing in, and reach nothing else', async () => {
    const page = await onSite('/schedule');
    expect([times(page).length, page.html.includes('Hush-hush')]).toEqual([2, false]);
    for (const path of ['/admin/schedule', '/admin/configuration/lobby'])
      expect((await onSite(path)).location).toBe('/login');
  });

  test.each(['198.51.100.7', '192.0.2.7, 198.51.100.7', 'unknown'])(
    'a visitor from %j must sign in',
    async (address) => {
      expect((await office.visitor().get('/schedule/lobby', { 'X-Forwarded-For': address })).location).toBe(
        '/login',
      );
    },
  );

  test('days and languages have addresses of their own', async () => {
    expect(times(await onSite('/schedule/2023/05/10/spanish'))).toEqual(['2:00 pm']);
    expect(times(await onSite('/schedule/2023/5/10/not-spanish'))).toEqual(['9:00 am']);
    const russian = (await onSite('/schedule')).$('#language option:nth-child(2)').getAttribute('value');
    const { location } = await onSite(`/schedule/go?shown=2023-05-10&date=&language=${russian}`);
    expect(times(await onSite(location))).toEqual(['9:00 am']);
    expect((await onSite('/schedule/2023/05/29')).text()).toContain('closed: Memorial Day');
    expect([
      (await onSite('/schedule/2023/02/30')).status,
      (await onSite('/schedule/go?date=soon')).status,
    ]).toEqual([404, 422]);
  });

  test('the lobby shows what is still to come, and names only once the office turns them on', async () => {
    const lobby = await onSite('/schedule/lobby');
    expect(times(lobby)).toEqual(['2:00 pm']);
    expect(lobby.html + (await onSite('/schedule/lobby/rows')).html).not.toMatch(/Roa|00123|Hush-hush/);
    await desk.submit('/admin/configuration/lobby', { showsNames: 'on' });
    expect((await onSite('/schedule/lobby/rows')).text('tbody')).toContain('Roa, Ana');
  });
});
