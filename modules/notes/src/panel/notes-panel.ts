import { Acl, Database, type IsoDate, renderMarkdown } from '#core';
import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';
import { periodOf, type Period } from '../notes/note';
import { PANEL_SIZES, PanelSizes } from './panel-sizes';

const DAYS_KEPT = 64;

/** The day's and the week's notes, above the schedule. A view of a day that is in use costs no query. */
@injectable()
export class NotesPanel implements SlotFiller {
  private readonly notesOn: (date: IsoDate) => Promise<(Period & { html: string })[]>;

  constructor(
    private readonly sizes: PanelSizes,
    private readonly acl: Acl,
    database: Database,
  ) {
    this.notesOn = database.cachedBy(
      DAYS_KEPT,
      async (date: IsoDate) => {
        const [day, week] = [periodOf('day', date), periodOf('week', date)];
        const rows = await database.select<{ kind: string; content: string }>(
          "SELECT kind, content FROM notes WHERE (date = ? AND kind = 'day') OR (date = ? AND kind = 'week')",
          [day.date, week.date],
          { isFixed: true },
        );
        return [day, week].map((period) => ({
          ...period,
          html: renderMarkdown(rows.find(({ kind }) => kind === period.kind)?.content ?? ''),
        }));
      },
      ['notes'],
    );
  }

  async fill(request: Request, date: IsoDate): Promise<ViewModel | undefined> {
    return this.acl.allows(request.identity, 'notes:view') ? this.render(request.user.id, date) : undefined;
  }

  async render(userId: number, date: IsoDate): Promise<ViewModel> {
    const [notes, size] = [await this.notesOn(date), await this.sizes.of(userId)];
    return view({ date, notes, size, sizes: PANEL_SIZES }, { template: 'notes/panel', terminal: true });
  }
}
