import { Accounts, actorOf, field, Form, openForm, StaleVersion } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { MAX_NOTE_LENGTH } from './note';
import { NoteWriter } from './note-writer';
import { Notes, type PeriodNote } from './notes';
import { dateIn, periodIn } from './requested-period';

const fields = { content: field.prose(MAX_NOTE_LENGTH) };

@injectable()
export class EditNoteController {
  constructor(
    private readonly notes: Notes,
    private readonly writer: NoteWriter,
    private readonly accounts: Accounts,
    private readonly router: Router,
  ) {}

  async form(request: Request): Promise<Result> {
    const note = await this.notes.of(periodIn(request));
    const form = openForm(request, { content: note.content, version: String(note.version) });
    return page(request, { form, note }, 200);
  }

  async save(request: Request): Promise<Result> {
    const note = await this.notes.of(periodIn(request));
    const form = new Form({ ...request.body, content: contentMeant(request, note) });
    const input = form.read(fields);
    if (!input) return page(request, { form, note }, 422);
    try {
      await this.writer.save(actorOf(request), note, input.content, form.version);
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      return this.conflict(request);
    }
    if (!request.wantsFragment) this.confirm(request, note, input.content);
    const route = request.wantsFragment ? 'notes.panel' : 'notes.show';
    return redirect(this.router.url(route, { date: dateIn(request) }));
  }

  /** The form takes the new version, so that saving again is the user's choice between the two texts. */
  private async conflict(request: Request): Promise<Result> {
    const note = await this.notes.of(periodIn(request));
    const form = new Form({ content: request.input('content'), version: String(note.version) });
    const userId = note.row?.updatedBy ?? null;
    const rival = (await this.accounts.namesOf([userId]))(userId);
    return page(request, { form, note, rival }, 409);
  }

  private confirm(request: Request, before: PeriodNote, content: string): void {
    if (content === before.content) return request.flash('info', 'Nothing was changed.');
    if (content !== '') return request.flash('success', 'The note is saved.');
    const post = { content: before.content, version: before.version + 1 };
    request.flash('success', 'The note is deleted.', { label: 'Undo', url: request.path, post });
  }
}

/** The button that was pressed says whether the typed text stands alone, follows the stored one, or goes. */
function contentMeant(request: Request, stored: PeriodNote): string {
  const [typed, intent] = [request.input('content'), request.input('intent')];
  if (intent === 'delete') return '';
  const hasSeenStored = request.input('version') === String(stored.version);
  return intent === 'both' && hasSeenStored ? `${stored.content}\n\n${typed}` : typed;
}

function page(request: Request, variables: object, status: number): Result {
  const inPlace = request.wantsFragment;
  return view(
    { ...variables, inPlace, day: dateIn(request) },
    { status, terminal: inPlace, template: inPlace ? 'notes/editor' : 'notes/edit' },
  );
}
