import { actorOf, field, Form, openForm, pageOf } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import {
  formatDefendantName,
  NameDirectory,
  NameWriter,
  parseDefendantName,
  resolutionIn,
} from '#scheduling';
import { nameField } from './name-field';

const OUTCOMES = {
  added: 'The name is added.',
  respelled: 'The name on file has the new spelling.',
  kept: 'Nothing was added. This is the name on file.',
};

@injectable()
export class NamesController {
  constructor(
    private readonly directory: NameDirectory,
    private readonly writer: NameWriter,
    private readonly router: Router,
  ) {}

  async list(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const filter = form.read({ name: field.parsed(parseDefendantName), doubled: field.checkbox() });
    if (!filter) return view({ form }, { status: 422 });
    const total = await this.directory.count(filter);
    return view({ form, page: await pageOf(request, total, (range) => this.directory.list(filter, range)) });
  }

  form(request: Request): Result {
    return view({ form: openForm(request, { name: request.input('name') }) });
  }

  async create(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const input = form.read({ name: nameField });
    if (!input) return view({ form }, { status: 422 });
    try {
      const { id, outcome } = await this.writer.add(actorOf(request), input.name, resolutionIn(form));
      request.flash(outcome === 'kept' ? 'info' : 'success', OUTCOMES[outcome]);
      return redirect(this.router.url('defendants.edit', { id }));
    } catch (error) {
      return view({ form }, { status: form.absorb(error) });
    }
  }

  async delete(request: Request): Promise<Result> {
    const deleted = await this.writer.delete(actorOf(request), request.id());
    const name = formatDefendantName(deleted);
    request.flash('success', `${name} is deleted.`, {
      label: 'Undo',
      url: this.router.url('defendants.add'),
      post: { name },
    });
    return redirect(this.router.url('defendants.list', { name: deleted.surnames }));
  }
}
