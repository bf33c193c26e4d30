/** Adler, Mills and Stone take a week each from Monday, January 1, 2024. */
export const SCHEDULING = {
  name: 'Scheduling',
  startDate: '1/1/24',
  member1: 'Adler',
  member2: 'Mills',
  member3: 'Stone',
};

/** Adds a duty through its form, and returns the addresses of its pages and a way to ask who has it. */
export async function addDuty(admin, fields = {}) {
  const answer = await admin.submit('/admin/rotations/task/create', { ...SCHEDULING, ...fields });
  if (answer.status !== 303) throw new Error(`The duty was refused: ${JSON.stringify(answer.errors)}`);
  const page = answer.location;
  const holderOn = async (date) =>
    (await admin.get(`${page}?date=${date}`)).text('#answer strong')?.split(' ')[1];
  return {
    page,
    form: (name) => `${page.replace('view', 'task')}/${name}`,
    holders: (...dates) => Promise.all(dates.map(holderOn)),
  };
}
