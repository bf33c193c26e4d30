/** Adds a record through its form, accepting any warnings, and returns its id. */
export async function addRecord(visitor, path, fields) {
  let answer = await visitor.submit(`/admin/${path}/add`, fields);
  if (answer.status === 409) answer = await answer.press('Save anyway');
  if (answer.status !== 303) throw new Error(`The record was refused: ${JSON.stringify(answer.errors)}`);
  return Number(answer.location.split('/').pop());
}

export async function namesAt(visitor, path) {
  const page = await visitor.get(path);
  return (page.location ? await page.follow() : page).texts('tbody th > a');
}

export async function idIn(office, table, name) {
  return (await office.select(`SELECT id FROM ${table} WHERE name = ?`, [name]))[0].id;
}
