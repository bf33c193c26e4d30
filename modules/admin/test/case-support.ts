import { Defendant } from '../../scheduling/src/defendants/defendant';
import { parseDefendantName } from '../../scheduling/src/defendants/defendant-name';
import { DefendantNames } from '../../scheduling/src/defendants/defendant-names';

/** The ids of the events that a page lists, in its order. */
export function idsOn(page) {
  return page.root.querySelectorAll('tr[id^=event-]').map((row) => Number(row.id.slice('event-'.length)));
}

export function addName(office, name) {
  return office.write((work) => office.get(DefendantNames).idOf(work, parseDefendantName(name).value));
}

/** The page of a name that is on file. */
export async function pathOfName(office, name) {
  const { id } = await office.write((work) =>
    work.manager.findOneByOrFail(Defendant, parseDefendantName(name).value),
  );
  return `/admin/defendants/edit/${id}`;
}

export async function namesOnFile(office) {
  const rows = await office.select('SELECT surnames, given_names AS given FROM defendants ORDER BY id');
  return rows.map(({ surnames, given }) => [surnames, given].filter(Boolean).join(', '));
}

export async function annotate(visitor, docket, comment, priority = 'Note') {
  const answer = await visitor.submit('/admin/docket-annotations/add', { docket, comment, priority });
  if (answer.status !== 303) throw new Error(`The annotation was refused: ${JSON.stringify(answer.errors)}`);
  return answer.follow();
}
