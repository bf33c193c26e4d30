import { Catalog, CourtClock, History, type IsoDate, pageOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { monthOf } from './month';
import { titleOf } from './note';
import { Notes } from './notes';
import { dateIn } from './requested-period';

@injectable()
export class NotesController {
  constructor(
    private readonly notes: Notes,
    private readonly history: History,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  today(): Promise<Result> {
    return this.page(this.clock.today());
  }

  show(request: Request): Promise<Result> {
    return this.page(dateIn(request));
  }

  async search(request: Request): Promise<Result> {
    const words = request.input('words').slice(0, 200);
    const page = await pageOf(request, await this.notes.count(words), (range) =>
      this.notes.search(words, range),
    );
    return view({ words, page, titleOf });
  }

  /** The predecessor's addresses for one note and its forms. */
  moved(request: Request): Result {
    return redirect(this.router.url('notes.show', { date: dateIn(request) }));
  }

  private async page(date: IsoDate): Promise<Result> {
    const notes = [];
    for (const note of await this.notes.on(date)) {
      notes.push({ ...note, history: note.row ? await this.history.of('note', note.row.id) : [] });
    }
    const month = monthOf(date);
    const written = await this.notes.periodsWithNotes(month.first, month.last);
    const { calendar } = await this.catalog.lists();
    return view({ date, notes, month, written, calendar }, { template: 'notes/show' });
  }
}
