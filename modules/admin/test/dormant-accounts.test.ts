import { Outbox } from '#core';
import { SmtpServer, useOffice } from '#test';
import { setAccountSettings, stateFor } from '../../core/test/account-support';

const smtp = new SmtpServer();
const config = {};
beforeAll(async () => (config.mail = { smtpUrl: await smtp.listen() }));
afterEach(() => smtp.reset());
afterAll(() => smtp.close());
const office = useOffice({ config });

const CLEO = 'cleo@court.example';
const review = async () => (await office.signIn('manager')).get('/admin/users/ghosts');
const listed = async () => (await review()).texts('tbody a');
const passDays = (days) => office.passMinutes(days * 24 * 60);

async function mailCleo(replyCode) {
  office.passMinutes(1);
  smtp.refusals = new Map(replyCode ? [[CLEO, replyCode]] : []);
  await office.write((work) =>
    office.get(Outbox).add(work, { to: { address: CLEO }, subject: 'Hello', body: [] }),
  );
  await office.takeMail();
}

async function clerkAfterDays(days) {
  passDays(days);
  await office.runJobs();
  return stateFor(office, 'clerk');
}

test('an account is listed once it is dormant, until it is used or the office keeps it', async () => {
  passDays(364);
  expect(await listed()).toEqual([]);
  passDays(1);
  expect(await listed()).toEqual(['Adler, Alma', 'Clark, Cleo', 'Stone, Sam']);
  await office.signIn('staff');
  await (await review()).press('Keep: Clark');
  expect(await listed()).toEqual(['Adler, Alma']);
});

test('a permanent refusal lists it, a passing one does not, and a mail that gets through clears it', async () => {
  await mailCleo(451);
  expect(await listed()).toEqual([]);
  await mailCleo(550);
  expect((await review()).text('tbody')).toMatch(/Clark, Cleo mail refused/);
  await mailCleo();
  expect(await listed()).toEqual([]);
});

describe('the job', () => {
  test('does nothing unless it is asked for', async () => {
    expect(await clerkAfterDays(400)).toBe('active');
  });

  test('disables dormant accounts but an administrator’s, tells the office, and leaves one that is enabled again', async () => {
    await setAccountSettings(office, { disablesGhosts: true, dormantDays: 90 });
    expect([await clerkAfterDays(80), await clerkAfterDays(14)]).toEqual(['active', 'disabled']);
    await office.takeMail();
    const { mail } = smtp.received.find(({ mail }) => mail.subject === '3 dormant accounts disabled');
    expect(mail.text).toContain('Cleo Clark (cleo@court.example): dormant');

    await (await office.signIn('admin')).post(`/admin/users/enable/${office.ids.clerk}`);
    expect(await clerkAfterDays(7)).toBe('active');
  });

  test('waits two weeks after a refusal', async () => {
    await setAccountSettings(office, { disablesGhosts: true });
    await mailCleo(550);
    expect([await clerkAfterDays(13), await clerkAfterDays(7)]).toEqual(['active', 'disabled']);
  });

  test('spares someone who has signed in since the refusal', async () => {
    await setAccountSettings(office, { disablesGhosts: true });
    await mailCleo(550);
    passDays(1);
    await office.signIn('clerk');
    expect(await clerkAfterDays(20)).toBe('active');
  });
});
