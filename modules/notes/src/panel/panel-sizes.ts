import { Column, Entity, PrimaryColumn } from 'typeorm';
import { type Actor, Database } from '#core';
import { injectable } from '#mvc';

export const PANEL_SIZES = ['hidden', 'short', 'medium', 'full'] as const;

export type PanelSize = (typeof PANEL_SIZES)[number];

@Entity('note_panels')
export class PanelChoice {
  @PrimaryColumn('integer') userId!: number;
  @Column('varchar') size!: PanelSize;
}

/** How much of the schedule's page each user gives to the notes. It goes with the account, to any browser. */
@injectable()
export class PanelSizes {
  private readonly chosen: () => Promise<Map<number, PanelSize>>;

  constructor(private readonly database: Database) {
    this.chosen = database.cached(async () => {
      const rows = await database.select<PanelChoice>('SELECT user_id AS userId, size FROM note_panels');
      return new Map(rows.map(({ userId, size }) => [userId, size]));
    }, ['note_panels']);
  }

  async of(userId: number): Promise<PanelSize> {
    return (await this.chosen()).get(userId) ?? 'medium';
  }

  choose(actor: Actor, userId: number, size: PanelSize): Promise<void> {
    return this.database.write(actor, async (work) => {
      await work.deleteWhere(PanelChoice, { userId });
      await work.insertAll(PanelChoice, [{ userId, size }]);
    });
  }
}
