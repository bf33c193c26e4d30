import { Form, openForm } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { TOO_LARGE, UnreadableFile } from './files/sheet';
import { Importer } from './importer';
import { IMPORT_KINDS } from './kinds';
import { Uploads } from './uploads';

@injectable()
export class UploadController {
  constructor(
    private readonly importer: Importer,
    private readonly uploads: Uploads,
    private readonly router: Router,
  ) {}

  ask(request: Request): Result {
    return page(openForm(request, { kind: request.input('kind') }), 200);
  }

  async receive(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const kind = IMPORT_KINDS.get(form.value('kind'));
    const { name = '', content } = request.file ?? {};
    form.refuse({
      kind: !kind && 'Choose what the file holds',
      file: !content && (request.file ? TOO_LARGE : 'Choose a file'),
    });
    if (!kind || !content) return page(form, 422);
    try {
      await this.importer.read(kind, content, { columns: {} });
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      form.refuse({ file: error.message });
      return page(form, 422);
    }
    const upload = { kind: kind.records.name, name: [...name].slice(-100).join(''), content };
    return redirect(
      this.router.url('imports.preview', { id: await this.uploads.keep(request.user.id, upload) }),
    );
  }
}

function page(form: Form, status: number): Result {
  return view({ form, kinds: [...IMPORT_KINDS.values()] }, { status });
}
