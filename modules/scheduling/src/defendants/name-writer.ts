import { type Actor, Database, InvalidInput, type UnitOfWork, Usage } from '#core';
import { injectable, Refusal } from '#mvc';
import { Defendant } from './defendant';
import { type DefendantName, formatDefendantName, keysOfName } from './defendant-name';
import { DefendantNames } from './defendant-names';
import { NameDirectory } from './name-directory';
import { NameUses } from './name-uses';
import { type Resolution, settle } from './near-names';

/** Adds, respells and deletes names. */
@injectable()
export class NameWriter {
  constructor(
    private readonly database: Database,
    private readonly names: DefendantNames,
    private readonly directory: NameDirectory,
    private readonly uses: NameUses,
    private readonly usage: Usage,
  ) {}

  add(
    actor: Actor,
    name: DefendantName,
    resolution: Resolution,
  ): Promise<{ id: number; outcome: 'added' | 'respelled' | 'kept' }> {
    return this.database.write(actor, async (work) => {
      const spellings = await this.names.spellingsOf(name);
      if (spellings.some((other) => formatDefendantName(other) === formatDefendantName(name))) {
        throw new InvalidInput({
          name: `${formatDefendantName(name)} is already on file. Namesakes share one entry`,
        });
      }
      const { existing, respell } = settle(spellings, resolution);
      if (!existing) return { id: await this.names.idOf(work, name), outcome: 'added' };
      if (!respell) return { id: existing.id, outcome: 'kept' };
      await this.uses.journal(work, await this.uses.of(existing.id), () =>
        this.respell(work, existing, name),
      );
      return { id: existing.id, outcome: 'respelled' };
    });
  }

  delete(actor: Actor, id: number): Promise<Defendant> {
    return this.database.write(actor, async (work) => {
      const name = await this.directory.get(id);
      if (await this.removeIfUnused(work, name, 'deleted')) return name;
      throw new Refusal(
        `${formatDefendantName(name)} is in use, so it was not deleted. It can be merged into another name.`,
      );
    });
  }

  /** Only the name's own row. Call it inside `NameUses.journal()`. */
  async respell(work: UnitOfWork, name: Defendant, spelling: DefendantName): Promise<void> {
    await work.record({
      subject: 'defendant',
      subjectId: name.id,
      subjectVersion: await work.update(Defendant, name, { ...spelling, ...keysOfName(spelling) }),
      action: 'renamed',
      changes: { Name: [formatDefendantName(name), formatDefendantName(spelling)] },
    });
  }

  async removeIfUnused(work: UnitOfWork, name: Defendant, action: string): Promise<boolean> {
    if ((await this.usage.tablesUsing('defendants', name.id)).length > 0) return false;
    await work.deleteWhere(Defendant, { id: name.id });
    await work.record({
      subject: 'defendant',
      subjectId: name.id,
      action,
      changes: { Name: [formatDefendantName(name), ''] },
    });
    return true;
  }
}
