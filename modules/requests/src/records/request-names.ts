import {
  Database,
  type DefendantName,
  DefendantNames,
  formatDefendantName,
  groupBy,
  keysOfName,
  placeholdersFor,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { RequestDefendant, RequestNewName } from './entities';

export type RequestedName = DefendantName & { readonly requestId: number; readonly isNew: number };

/** Keeps a request's defendants: as links where the name is on file, and as text where it is not. */
@injectable()
export class RequestNames {
  constructor(
    private readonly database: Database,
    private readonly onFile: DefendantNames,
  ) {}

  async of(ids: readonly number[]): Promise<ReadonlyMap<number, RequestedName[]>> {
    const marks = placeholdersFor(ids);
    const names = await this.database.select<RequestedName>(
      `SELECT rd.request_id AS requestId, rd.position AS place, d.surnames, d.given_names AS givenNames, 0 AS isNew
       FROM request_defendants rd JOIN defendants d ON d.id = rd.defendant_id WHERE rd.request_id IN (${marks})
       UNION ALL
       SELECT n.request_id, n.position, n.surnames, n.given_names, 1
       FROM request_new_names n WHERE n.request_id IN (${marks})
       ORDER BY place`,
      [...ids, ...ids],
    );
    return groupBy(names, ({ requestId }) => requestId);
  }

  async save(work: UnitOfWork, requestId: number, names: readonly DefendantName[]): Promise<void> {
    const links: RequestDefendant[] = [];
    const newNames: RequestNewName[] = [];
    const distinct = new Map(names.map((name) => [formatDefendantName(name), name]));
    for (const [position, [text, name]] of [...distinct].entries()) {
      const known = (await this.onFile.spellingsOf(name)).find(
        (other) => formatDefendantName(other) === text,
      );
      if (known) links.push({ requestId, position, defendantId: known.id });
      else newNames.push({ requestId, position, ...name, ...keysOfName(name) });
    }
    await work.deleteWhere(RequestDefendant, { requestId });
    await work.deleteWhere(RequestNewName, { requestId });
    await work.insertAll(RequestDefendant, links);
    await work.insertAll(RequestNewName, newNames);
  }
}
