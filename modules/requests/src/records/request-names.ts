import { In } from 'typeorm';
import { Database, groupBy, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { type DefendantName, DefendantNames, formatDefendantName, keysOfName } from '#scheduling';
import { RequestDefendant, RequestNewName } from './entities';

export type RequestedName = DefendantName & { readonly requestId: number; readonly isNew: boolean };

/** Keeps a request's defendants: as links where the name is on file, and as text where it is not. */
@injectable()
export class RequestNames {
  constructor(
    private readonly database: Database,
    private readonly onFile: DefendantNames,
  ) {}

  async of(ids: readonly number[]): Promise<ReadonlyMap<number, RequestedName[]>> {
    const where = { requestId: In(ids) };
    const links = await this.database.reader.findBy(RequestDefendant, where);
    const known = groupBy(
      await this.onFile.byIds([...new Set(links.map(({ defendantId }) => defendantId))]),
      ({ id }) => id,
    );
    const names = [
      ...links.flatMap((link) =>
        (known.get(link.defendantId) ?? []).map((name) => ({ ...name, ...link, isNew: false })),
      ),
      ...(await this.database.reader.findBy(RequestNewName, where)).map((name) => ({ ...name, isNew: true })),
    ].sort((a, b) => a.position - b.position);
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
