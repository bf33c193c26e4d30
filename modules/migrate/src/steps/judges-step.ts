import { DistinctNames, fold, Judge, type LegacyImport, Person } from '#core';
import { injectable } from '#mvc';

/** Our name for a generic judge, where the predecessor has another. */
const OUR_KEYS = new Map([['magistrate', 'duty magistrate']]);

/** Named judges keep their ids, so the generic ones that we began with make way and come back after them. */
@injectable()
export class JudgesStep {
  async run(legacy: LegacyImport): Promise<void> {
    const { work } = legacy;
    const generic = await work.manager.find(Judge);
    for (const { id } of generic) await work.deleteWhere(Judge, { id });
    await this.named(legacy);
    for (const { genericName, weight, active } of generic)
      await work.insert(Judge, { genericName, weight, active });
    await this.generic(legacy);
  }

  private async named(legacy: LegacyImport): Promise<void> {
    const active = new Set((await legacy.work.manager.findBy(Person, { active: true })).map(({ id }) => id));
    await legacy.copy('judges', Judge, (row) => {
      const personId = row.link('id', 'people');
      if (!personId) return row.leaveOut('its person is gone');
      return {
        id: row.id,
        personId,
        kindId: row.link('flavor_id', 'judge_flavors'),
        defaultLocationId: row.link('default_location_id', 'locations'),
        active: active.has(personId),
      };
    });
  }

  private async generic(legacy: LegacyImport): Promise<void> {
    const judges = await legacy.work.manager.find(Judge);
    const unmatched = new Map(
      judges.flatMap((judge) => (judge.genericName ? [[fold(judge.genericName), judge]] : [])),
    );
    const names = new DistinctNames();
    let lastId = Math.max(0, ...judges.map(({ id }) => id));

    await legacy.copy('anonymous_judges', Judge, async (row) => {
      const { name, nameKey } = names.take(row, row.text('name', 90));
      const values = { genericName: name, defaultLocationId: row.link('default_location_id', 'locations') };
      const key = OUR_KEYS.get(nameKey) ?? nameKey;
      const match = unmatched.get(key);
      if (!match) return { id: ++lastId, ...values };
      unmatched.delete(key);
      await legacy.work.update(Judge, match, values);
      return row.mergeInto(match.id);
    });
  }
}
