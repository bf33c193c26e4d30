import { fold, InvalidInput } from '#core';
import type { Cells } from './cells';
import { Index, type Known, type Match, type Matcher, textOf } from './matcher';
import { addsNothingTo } from './spellings';

/** Languages go by their names, and locations by their names within a building. */
export class NamedMatcher implements Matcher {
  private readonly byName = new Index();

  /** Without `buildingOf`, the file doesn't say where places are. */
  constructor(private readonly buildingOf?: (cells: Cells) => number | null) {}

  match(cells: Cells): Match {
    const { name = '' } = cells;
    const building = this.buildingOf?.(cells);
    const [known, other] = this.byName
      .get(fold(name))
      .filter(({ stored }) => building === undefined || stored.details.parentId === building);
    if (other)
      throw new InvalidInput({ name: 'Several buildings have such a place. Add a column for the building' });
    const keepsName = known && addsNothingTo(textOf(known, 'name'), name);
    return { known, cells: keepsName ? { ...cells, name: textOf(known, 'name') } : cells };
  }

  remember(known: Known): void {
    this.byName.add(fold(textOf(known, 'name')), known);
  }
}
