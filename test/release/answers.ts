import { parse } from 'csv-parse/sync';
import { Schedule } from '../../modules/scheduling/src/events/schedule';

const [FROM, TO] = ['2023-04-01', '2023-05-31'];
const EXPORTS = [
  ...[
    'ao',
    'languages',
    'interpreters',
    'hours',
    'interpreter-hours',
    'belated-requests',
    'belated-cancellations',
  ].map((report) => `/admin/reports/${report}.csv`),
  '/admin/fees/owed.csv',
  '/admin/fees/statements.csv',
];

/** What an office says of its own data: its reports, its fees, and who has confirmed what. */
export async function answersOf(office, password) {
  const admin = office.visitor();
  await admin.signIn('admin', password);
  const answers = {};
  for (const path of EXPORTS) {
    const { status, html } = await admin.get(`${path}?from=${FROM}&to=${TO}`);
    expect([path, status]).toEqual([path, 200]);
    answers[path] = parse(html, { bom: true, columns: true });
  }
  answers.schedule = (await office.get(Schedule).between(FROM, TO)).map((event) =>
    [
      `${event.id} ${event.date} ${event.time} ${event.language.name} ${event.place?.fullName}`,
      `team of ${event.teamSize}`,
      ...event.team.map(({ interpreter, status }) => `${interpreter.name} ${status}`),
    ].join('; '),
  );
  return answers;
}
