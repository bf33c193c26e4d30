import { Person } from '#core';
import { addEvent, useOffice } from '#test';
import { useMailDesk, XIMENA, YOLANDA } from './mail-desk';

const office = useOffice();
const desk = useMailDesk(office);

test('a confirmation is previewed at once, and each interpreter gets one of their own', async () => {
  const form = await desk.staff.get((await desk.detail()).$('a[href*="/email/"]').getAttribute('href'));
  expect(form.text('.sheet')).toMatch(/Ximena Núñez <ximena@court.example>.*Dear Ximena Núñez,/);
  expect(await office.count('outbox')).toBe(0);

  await form.press('Send 2 messages');
  const [first, second] = await office.takeMail();
  expect(first).toMatchObject({
    to: XIMENA,
    subject: 'Assignment confirmed: Mon, May 15, 2023 at 10:00 am, Spanish plea, 19-cr-00005',
  });
  expect(first.text).toMatch(
    /Place: 11A, Main Courthouse\n.*Defendants: Roa, Ana\n.*Bring a headset.*Sam Stone/s,
  );
  expect([second.to, second.text.split('\n')[0]]).toEqual([YOLANDA, 'Dear Yolanda Peña,']);

  const page = await desk.detail();
  expect(page.text('.history li')).toMatch(
    /^Confirmation mailed by Sam Stone.*Yolanda Peña.*was assignednow notified/,
  );
  expect(page.texts('.delivery')).toEqual([
    expect.stringMatching(/^Yolanda Peña filed Assignment confirmed/),
    expect.stringMatching(/^Ximena Núñez filed/),
  ]);
});

test('a mail and its preview end with the office’s location and website', async () => {
  const contact = { officeLocality: 'Sample City', officeWebsite: 'court.example/interpreters' };
  await (await office.signIn('admin')).submit('/admin/configuration', contact);
  const signature = /Sample City\s\(212\) 555-0100\s\S+@\S+\scourt.example\/interpreters\s*$/;
  expect((await desk.compose('confirmation')).text('.sheet')).toMatch(signature);
  expect((await desk.send('confirmation'))[0].text).toMatch(signature);
});

test('only those in To become notified, by an address in any letter case', async () => {
  await desk.send('confirmation', { suggested: [], to: 'XIMENA@court.example', cc: YOLANDA });
  expect(await desk.statuses()).toEqual(['notified', 'assigned']);
});

test.each([
  ['confirmation', 'notified'],
  ['update', 'notified'],
  ['inquiry', 'assigned'],
  ['message', 'assigned'],
])('a mail of the kind %s leaves one who confirmed so, and the other %s', async (kind, status) => {
  await desk.act('confirm', { interpreter: office.ids.ximena });
  await desk.send(kind, { suggested: [XIMENA, YOLANDA] });
  expect(await desk.statuses()).toEqual(['confirmed', status]);
});

test('internal comments are in no kind of mail, even when they are what changed', async () => {
  await desk.send('confirmation');
  await desk.act('edit', { time: '11', adminComments: 'Another secret' });
  for (const kind of ['update', 'inquiry', 'confirmation', 'message', 'cancellation']) {
    const mails = await desk.send(kind, {
      suggested: XIMENA,
      to: 'jane@court.example',
      body: '{changes}\n{details}\n{comments}',
    });
    expect(mails.map(({ text }) => text.includes('Bring a headset'))).toEqual([true, true]);
    expect(JSON.stringify(mails)).not.toMatch(/secret|internal/i);
  }
});

test('an inquiry suggests the free interpreters of the language, and whoever asked', async () => {
  desk.id = await addEvent(desk.staff, {
    time: '2',
    eventType: 'atty/client',
    location: 'County Jail',
    hat: 'AUSA',
    submitter: 'Roe',
  });
  await addEvent(desk.staff, { time: '2', interpreters: 'Núñez' });
  const form = await desk.compose();
  expect(form.texts('.suggestions label')).toEqual([
    'Yolanda Peña certified, no conflict',
    'Jane Roe asked for the event',
  ]);
  expect(form.texts('#contacts option')).toContain('Volkov, Boris (contract court interpreter)');

  const [mail] = await desk.send('inquiry', { suggested: YOLANDA });
  expect(mail.subject).toMatch(/^Interpreter needed: .* at 2:00 pm, Spanish atty\/client.*, County Jail$/);
  expect(mail.text).toContain('Requested by: Jane Roe (AUSA)');
});

test('an interpreter without an address is shown with their phone, and is not marked', async () => {
  const unreachable = { email: '', mobilePhone: '(212) 555-0199' };
  await office.write((work) => work.updateWhere(Person, { id: office.ids.yolanda }, unreachable));
  expect((await desk.compose()).text('.suggestions')).toContain('no e-mail address: call (212) 555-0199');
  await desk.send('confirmation');
  expect(await desk.statuses()).toEqual(['notified', 'assigned']);
});

test.each([
  [{ suggested: [] }, 'to', 'Choose whom'],
  [{ to: 'roe' }, 'to', '“roe” is not'],
  [{ cc: 'a@court.example b@court.example' }, 'cc', 'is not an e-mail address'],
  [{ bcc: ['a@court.example', 'b@'] }, 'bcc', '“b@” is not'],
  [{ cc: 'a@court.example\r\nBcc: b@court.example' }, 'cc', 'is not an e-mail address'],
  [{ suggested: 'nobody' }, 'suggested', 'Enter an e-mail address'],
  [{ subject: '' }, 'subject', 'Enter a subject'],
  [{ subject: '{details}' }, 'subject', 'can’t be filled in'],
  [{ body: '' }, 'body', 'Write a message'],
  [{ body: '{adminComments}' }, 'body', 'can’t be filled in'],
  [{ body: '{constructor}' }, 'body', 'can’t be filled in'],
  [{ body: 'See {details}' }, 'body', 'line of its own'],
  [{ body: '[Map](https://maps.example/{place})' }, 'body', 'out of the link'],
])('%j is refused, and what was typed is kept', async (fields, name, problem) => {
  const typed = { subject: 'Mine', ...fields };
  const page = await (await desk.compose()).press('Send', typed);
  expect([page.status, page.errors]).toEqual([422, { [name]: expect.stringContaining(problem) }]);
  expect([page.values.subject, await office.count('outbox')]).toEqual([typed.subject, 0]);
});

test('a value stays text, in the page and in both parts of the mail', async () => {
  const odd = '*a* <b>b</b> [c](https://c.example) {sender} $&';
  await office.write((work) => work.updateWhere(Person, { id: office.ids.ximena }, { lastName: odd }));
  await desk.act('edit', { comments: `# ${odd}` });
  const fields = { suggested: XIMENA, subject: 'For {name}', body: '**Dear {name}**\n{comments}\n{details}' };
  expect((await desk.preview('message', fields)).texts('.sheet :is(strong, b, em, a, h3)')).toEqual([
    `Dear Ximena ${odd}`,
  ]);

  const [{ subject, text, html }] = await desk.send('message', fields);
  expect(subject).toBe(`For Ximena ${odd}`);
  expect(text).toContain(`Dear Ximena ${odd}\n\n# ${odd}`);
  expect(html).toContain(
    '<strong>Dear Ximena *a* &lt;b&gt;b&lt;/b&gt; [c](https://c.example) {sender} $&amp;</strong>',
  );
  expect(html).not.toMatch(/<(b|em|a|h3)[ >]/);
});

describe('sending', () => {
  test.each([[{ time: '11' }], [{ adminComments: 'New' }]])(
    'is refused if the event got %j since the preview, and a new one is shown',
    async (change) => {
      const preview = await desk.preview('confirmation', { body: 'Mine\n{details}' });
      await desk.act('edit', change);
      const refused = await preview.press('Send');
      expect([refused.status, refused.values.body, await office.count('outbox')]).toEqual([
        409,
        'Mine\n{details}',
        0,
      ]);

      await refused.press('Send');
      expect((await office.takeMail())[0].subject).toContain(`${change.time ?? 10}:00 am`);
    },
  );

  test('is refused for words or recipients that were not previewed', async () => {
    const preview = await desk.compose();
    for (const fields of [{ body: 'Other words' }, { bcc: 'else@court.example' }])
      expect((await preview.press('Send', fields)).status).toBe(409);
    expect(await office.count('outbox')).toBe(0);
  });

  test('a confirmation is refused once the event is deleted', async () => {
    const preview = await desk.compose();
    await desk.act('delete');
    const refused = await preview.press('Send');
    expect(refused.errors.body).toContain('This event is off');
    expect(refused.texts('[aria-label="Kind of mail"] a')).toEqual(['Cancellation', 'Free text']);
  });

  test('happens once however often Send is pressed, and again after a new preview', async () => {
    const preview = await desk.preview('message', { to: 'jane@court.example' });
    const answers = await Promise.all([1, 2, 3].map(() => preview.press('Send')));
    expect([answers.map(({ status }) => status), (await office.takeMail()).length]).toEqual([
      [303, 303, 303],
      1,
    ]);
    expect(await desk.send('message', { to: 'jane@court.example' })).toHaveLength(1);
  });
});

test('the preview points out a mail that does not fit its recipient', async () => {
  const cautions = async (...mail) => (await desk.preview(...mail)).texts('.caution');
  expect(await cautions('confirmation', { to: 'boris@court.example' })).toEqual([
    'Boris Volkov is not assigned to this event.',
  ]);
  expect(await cautions('update', { suggested: XIMENA })).toEqual([
    'Ximena Núñez has no changes to be told of.',
  ]);
  expect(await cautions('cancellation', { suggested: XIMENA })).toEqual([
    expect.stringContaining('is still assigned'),
  ]);
  expect((await desk.compose()).texts('.preview .notice')).toEqual([
    expect.stringContaining('No mail server is set up'),
  ]);
});
