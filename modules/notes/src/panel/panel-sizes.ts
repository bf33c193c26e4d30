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
  constructor(private readonly database: Database) {}

  async of(userId: number): Promise<PanelSize> {
    const sql = 'SELECT size FROM note_panels WHERE user_id = ?';
    const [chosen] = await this.database.select<Pick<PanelChoice, 'size'>>(sql, [userId], { isFixed: true });
    return chosen?.size ?? 'medium';
  }

  choose(actor: Actor, userId: number, size: PanelSize): Promise<void> {
    return this.database.write(actor, async (work) => {
      await work.deleteWhere(PanelChoice, { userId });
      await work.insertAll(PanelChoice, [{ userId, size }]);
    });
  }
}
