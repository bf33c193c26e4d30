import {
  accessibilityFaults,
  addEvent,
  describeInBrowser,
  scrollsSideways,
  SmtpServer,
  useBrowser,
  useOffice,
} from '#test';

const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

describeInBrowser('an offer', () => {
  const smtp = new SmtpServer();
  const config = {};
  beforeAll(async () => (config.mail = { smtpUrl: await smtp.listen() }));
  afterAll(() => smtp.close());
  const office = useOffice({ config });
  const openWindow = useBrowser(office);
  const expectUsable = async (page) =>
    expect([await accessibilityFaults(page), await scrollsSideways(page)]).toEqual([[], false]);

  async function followMailTo(address) {
    const phone = await openWindow(undefined, PHONE);
    await phone.setContent(smtp.received.find(({ recipients }) => recipients[0] === address).mail.html);
    await phone.getByRole('link', { name: 'Accept or decline' }).tap();
    await phone.getByRole('heading', { name: /An offer for/ }).waitFor();
    return phone;
  }

  test('goes from the schedule by mail to a phone, and comes back as a tick', async () => {
    await addEvent(await office.signIn('manager'), { docket: '19cr5' });
    const desk = await openWindow('staff');
    await desk.goto('/admin/schedule/2023/05/15');
    await desk.getByRole('link', { name: /Needs 1/ }).click();
    await desk.getByRole('link', { name: 'Offer by mail' }).click();
    await desk.getByLabel('All 2 who are qualified and free').check();
    await expectUsable(desk);
    await desk.getByRole('button', { name: 'Send the offer' }).click();
    await desk.getByText('The offer is on its way to 2 interpreters').waitFor();
    await desk.goto('/admin/schedule/2023/05/15');
    await office.takeMail();

    const [phone, slower] = [
      await followMailTo('yolanda@court.example'),
      await followMailTo('ximena@court.example'),
    ];
    const referers = [];
    phone.on('request', (request) => referers.push(request.headers().referer ?? ''));
    await expectUsable(phone);
    await phone.getByRole('button', { name: 'Accept' }).tap();
    await phone.getByText('It is yours').waitFor();
    expect(await phone.locator('#assignments .work').innerText()).toMatch(
      /Mon, May 15, 10:00 am.*Confirmed.*11A/s,
    );
    await expectUsable(phone);
    expect([referers.length > 0, referers.filter((referer) => referer.includes('/my/'))]).toEqual([true, []]);

    await slower.getByRole('button', { name: 'Accept' }).tap();
    await slower.getByText('This work has now gone to another interpreter').waitFor();

    // The schedule was left open, and finds out by itself.
    await desk.getByRole('button', { name: 'Yolanda Peña has confirmed', pressed: true }).waitFor();
  });
});
