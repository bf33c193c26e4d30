import { useOffice } from '#test';
import { useMailDesk } from './mail-desk';

const office = useOffice();
const desk = useMailDesk(office);
const PATH = '/admin/configuration/mail';

test('templates are edited by the office, and an emptied one is the standard again', async () => {
  const admin = await office.signIn('admin');
  await admin.submit(PATH, { confirmationSubject: '{date}: {judge}', confirmationBody: 'Hi {firstName}' });
  const [mail] = await desk.send('confirmation');
  expect([mail.subject, mail.text.split('\n')[0]]).toEqual([
    'Mon, May 15, 2023: Okafor, Adaeze',
    'Hi Ximena',
  ]);

  const page = await (await admin.submit(PATH, { confirmationSubject: '' })).follow();
  expect(page.values).toMatchObject({
    confirmationSubject: 'Assignment confirmed: {summary}',
    confirmationBody: 'Hi {firstName}',
  });
});

test('templates refuse what can’t be filled in, and run no code', async () => {
  const admin = await office.signIn('admin');
  const page = await admin.submit(PATH, { updateBody: '${1 + 1}', availabilityBody: '{details}' });
  expect(Object.keys(page.errors)).toEqual(['updateBody', 'availabilityBody']);
  await admin.submit(PATH, { confirmationBody: '<%= 1 + 1 %>' });
  expect((await desk.send('confirmation'))[0].text).toContain('<%= 1 + 1 %>');
});

test('two people who edit the templates both keep their work', async () => {
  const admin = await office.signIn('admin');
  const form = await admin.get(PATH);
  await admin.submit(PATH, { updateSubject: 'Theirs' });
  const conflict = await form.submit({ inquirySubject: 'Mine' });
  expect([conflict.status, conflict.values.updateSubject, conflict.values.inquirySubject]).toEqual([
    409,
    'Theirs',
    'Mine',
  ]);
});
