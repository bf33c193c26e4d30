const names = (text) => text.trim().split(/\s+/);

/** The routes that the crawl is not expected to reach. A new page is in neither list, so it must be reached. */
export const NOT_CRAWLED = [
  // Feeds, files and fragments.
  ...names(`calendars.interpreter-feed calendars.office-feed correspondence.poll defendants.suggest
    duties.panel health imports.poll notes.panel public-schedule.lobby-rows public-statistics.json
    request-queue.count request-queue.poll requests.defendants schedule.poll`),
  // Other addresses of pages that are crawled, mostly the predecessor's.
  ...names(`accounts.edit-of-person accounts.of-person annotations.edit-by-id availability.by-language
    cases.annotations closings.by-year events fees.add-expense interpreters.by-active interpreters.by-clearance
    interpreters.by-language interpreters.by-last-name interpreters.by-name locations.add-by-type locations.by-type
    notes.former.create notes.former.edit notes.former.show people.judge people.user public-schedule.go
    public-schedule.language public-schedule.menu request-queue.config requests requests.docket schedule.month
    search.docket user.former.reset-password user.former.verify-email`),
  // Steps of a journey, and the error page.
  ...names(
    `imports.progress not-found setup user.awaiting-approval user.check-mail user.code user.confirm-email user.verify-email`,
  ),
];

/** Does what makes further pages exist, and gives those that no link leads to, by the role that opens them. */
export async function pagesOffTheMenus(office, admin) {
  const firstOf = async (sql) => Object.values((await office.select(`${sql} LIMIT 1`))[0])[0];
  const asked = await firstOf(
    `SELECT r.interpreter_id FROM offer_recipients r JOIN assignments a ON a.interpreter_id = r.interpreter_id
     JOIN events e ON e.id = a.event_id WHERE e.date > '2023-05-10' AND r.answered_at IS NULL`,
  );
  const record = await admin.get(`/admin/interpreters/${asked}`);
  const ownPage = new URL((await record.press('Show a link')).$('#link').getAttribute('value')).pathname;
  const offer = await firstOf(`SELECT offer_id FROM offer_recipients WHERE interpreter_id = ${asked}`);

  await admin.submit(`/admin/interpreters/${asked}/vault`, { secretTaxpayerNumber: '900-00-0001' });
  await admin.submit('/admin/court-closings/add', { date: '12/26/23', description: 'Sample storm' });
  await admin.submit('/admin/rotations/task/1/create');
  await (await admin.get('/admin/configuration/reports')).press('Publish the roster');
  await (await admin.submit('/admin/email/batch?list=availability')).press('Send');
  const fields = { _csrf: await admin.token(), kind: 'languages' };
  const upload = await admin.upload('/admin/import', fields, 'languages.csv', 'Name\nSample Tongue\n');

  await office.takeMail();
  await office.visitor().submit('/user/request-password', { email: 'felix.hollis@court.example' });
  const reset = (await office.takeMail())
    .flatMap(({ links }) => links)
    .find((link) => link.includes('reset'));

  return {
    administrator: [
      upload.location,
      `/admin/interpreters/${asked}`,
      '/admin/proposals/2023-05-11',
      '/admin/reports/ao?from=2023-04-01&to=2023-05-10',
      '/admin/search?defendant=garcia',
      '/admin/search/quick?q=mar',
      '/admin/notes/search?words=fire',
      '/admin/rotations/create',
      '/logout',
    ],
    submitter: [
      `/requests/view/${await firstOf("SELECT id FROM requests WHERE state = 'pending' AND date = '2023-05-17'")}`,
    ],
    anonymous: [ownPage, `${ownPage}/offers/${offer}`, reset, '/interpreters'],
  };
}
