import { actorOf, type Form, type History, openForm, rebase, StaleVersion } from '#core';
import { redirect, type Request, type Result } from '#mvc';
import type { Saved } from '../record-book';
import type { Records } from '../records';
import { usesInWords } from './presented';
import { RecordForm } from './record-form';
import type { Screen } from './screen';

export class EditingController<Details> {
  constructor(
    private readonly screen: Screen<Details>,
    private readonly records: Records,
    private readonly history: History,
  ) {}

  async add(request: Request): Promise<Result> {
    return this.open(request, await this.formFor());
  }

  async edit(request: Request): Promise<Result> {
    const editor = await this.formFor(request.id());
    return editor.stored ? this.open(request, editor) : this.screen.notFound('edit', request.id());
  }

  create(request: Request): Promise<Result> {
    return this.save(request);
  }

  update(request: Request): Promise<Result> {
    return this.save(request, request.id());
  }

  async delete(request: Request): Promise<Result> {
    const [actor, id] = [actorOf(request), request.id()];
    try {
      const { name, uses } = await this.records.write(actor, this.screen.kind, async (book) => ({
        name: book.nameOf((await book.get(id)).details),
        uses: await book.remove(actor, id, Number(request.input('version'))),
      }));
      if (uses.length === 0) request.flash('success', `“${name}” is deleted.`);
      else request.flash('danger', `“${name}” was not deleted, since it is used by ${usesInWords(uses)}.`);
      return redirect(uses.length === 0 ? this.screen.url('list') : this.screen.url('show', id));
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      request.flash(
        'warning',
        'It was not deleted, since someone has just changed it. Look at it again first.',
      );
      return redirect(this.screen.url('show', id));
    }
  }

  private open(request: Request, editor: RecordForm<Details>): Promise<Result> {
    const form = openForm(request, editor.startingValues(request));
    if (form.restored) form.values = editor.sent({ body: form.values, query: request.query }).values;
    return editor.page(form, 200);
  }

  private async save(request: Request, id?: number): Promise<Result> {
    const editor = await this.formFor(id);
    const form = editor.sent(request);
    try {
      const saved = await this.write(request, form, id);
      const name = editor.book.nameOf(saved.details);
      if (saved.outcome === 'added')
        request.flash('success', `“${name}” is added.`, {
          label: 'Add another',
          url: this.screen.url('add'),
        });
      else if (saved.outcome === 'updated') request.flash('success', 'Your changes are saved.');
      else request.flash('info', 'Nothing was changed.');
      return redirect(this.screen.url('show', saved.id));
    } catch (error) {
      if (id && error instanceof StaleVersion) return this.conflict(request, id);
      return editor.page(form, form.absorb(error));
    }
  }

  private write(request: Request, form: Form, id?: number): Promise<Saved<Details>> {
    const actor = actorOf(request);
    return this.records.write(actor, this.screen.kind, async (book) => {
      const before = id ? await book.find(id) : undefined;
      if (id && before?.version !== form.version) throw new StaleVersion();
      return book.save(actor, form.values, { before, accepted: form.acceptedWarnings });
    });
  }

  private async conflict(request: Request, id: number): Promise<Result> {
    const editor = await this.formFor(id);
    const form = editor.sent(request);
    if (!editor.stored) {
      const isGone = form.version > 0 && !(await this.screen.tailoring.elsewhere?.(id));
      return isGone ? editor.page(form, 409, { wasDeleted: true }) : this.screen.notFound('edit', id);
    }
    const entries = await this.history.since(this.screen.kind.noun, id, form.version);
    const contested = rebase(form, editor.startingValues(request));
    return editor.page(form, 409, { conflict: { entries, contested } });
  }

  private async formFor(id?: number): Promise<RecordForm<Details>> {
    const book = await this.records.open(this.screen.kind);
    return new RecordForm(this.screen, book, id ? await book.find(id) : undefined);
  }
}
