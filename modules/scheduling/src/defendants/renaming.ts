import { type Actor, Database, InvalidInput, StaleVersion, type UnitOfWork } from '#core';
import { injectable } from '#mvc';
import { contextKeyOf, inWords } from './contexts';
import type { Defendant } from './defendant';
import { type DefendantName, formatDefendantName } from './defendant-name';
import { DefendantNames } from './defendant-names';
import { NameDirectory } from './name-directory';
import { type NameUse, NameUses } from './name-uses';
import { NameWriter } from './name-writer';
import { type Resolution, settle, type Settled } from './near-names';

export interface Rename {
  readonly id: number;
  readonly version: number;
  readonly spelling: DefendantName;
  /** Or the keys of some contexts. Choosing all of them is the same. */
  readonly scope: 'everywhere' | readonly string[];
  readonly resolution: Resolution;
}

export interface Renamed {
  /** The name that the chosen records now carry. */
  readonly id: number;
  readonly report: string;
}

/** Changes a name everywhere or in some cases. Where the new spelling is on file, that merges the two. */
@injectable()
export class Renaming {
  constructor(
    private readonly database: Database,
    private readonly names: DefendantNames,
    private readonly directory: NameDirectory,
    private readonly uses: NameUses,
    private readonly writer: NameWriter,
  ) {}

  /** Undefined if the spelling is the same. */
  rename(actor: Actor, { id, version, spelling, scope, resolution }: Rename): Promise<Renamed | undefined> {
    return this.database.write(actor, async (work) => {
      const name = await this.directory.get(id);
      if (name.version !== version) throw new StaleVersion();
      const typed = formatDefendantName(spelling);
      if (typed === formatDefendantName(name)) return undefined;

      const all = await this.uses.of(id);
      const chosen = scope === 'everywhere' ? all : all.filter((use) => scope.includes(contextKeyOf(use)));
      const isEverywhere = chosen.length === all.length;
      if (chosen.length === 0 && !isEverywhere) {
        throw new InvalidInput({ scope: 'Tick the cases in which to change the name, or choose everywhere' });
      }

      const spellings = await this.names.spellingsOf(spelling);
      const others = spellings.filter((other) => other.id !== id);
      const exact = others.find((other) => formatDefendantName(other) === typed);
      if (!exact && !isEverywhere && others.length < spellings.length)
        throw new InvalidInput({ name: ONLY_RESPELLED });
      const target = exact ? { existing: exact } : settle(others, resolution);

      if (target.existing || !isEverywhere)
        return this.move(work, name, chosen, spelling, target, isEverywhere);
      await this.uses.journal(work, all, () => this.writer.respell(work, name, spelling));
      return { id, report: `${formatDefendantName(name)} is now ${typed}${on(all)}.` };
    });
  }

  private async move(
    work: UnitOfWork,
    name: Defendant,
    chosen: readonly NameUse[],
    spelling: DefendantName,
    { existing, respell }: Settled,
    isEverywhere: boolean,
  ): Promise<Renamed> {
    const id = existing?.id ?? (await this.names.idOf(work, spelling));
    await this.uses.journal(work, [...chosen, ...(respell ? await this.uses.of(id) : [])], async () => {
      if (existing && respell) await this.writer.respell(work, existing, spelling);
      await this.uses.move(work, chosen, name.id, id);
    });

    const [was, now] = [name, await this.directory.get(id)].map(formatDefendantName);
    const report = `${was} is ${isEverywhere ? 'merged into' : 'now'} ${now}${on(chosen)}.`;
    if (isEverywhere) await this.writer.removeIfUnused(work, name, 'merged into another name');
    for (const subjectId of [name.id, id]) {
      await work.record({ subject: 'defendant', subjectId, action: 'records moved', notes: [report] });
    }
    return { id, report };
  }
}

const ONLY_RESPELLED =
  'This changes only accents, capitals or hyphens, so make the change everywhere. ' +
  'If it is someone else’s name, first add it as a name of its own';

function on(uses: readonly NameUse[]): string {
  return uses.length > 0 ? `, on ${inWords(uses)}` : '';
}
