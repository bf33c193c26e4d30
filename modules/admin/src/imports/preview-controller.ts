import { actorOf, exportTable, Form } from '#core';
import { HttpError, redirect, type Request, type Result, type Router, type Values, view } from '#mvc';
import { choicesIn, isChoice } from './choices';
import { CODE_PAGES } from './files/decode-text';
import { UnreadableFile } from './files/sheet';
import type { Attempt, Importer } from './importer';
import { IMPORT_KINDS } from './kinds';
import { changesInWords, digestOf, RESULTS, summaryOf, tableOfOutcomes } from './outcomes';
import type { Reading } from './reading';
import type { Upload, Uploads } from './uploads';
import { DATE_ORDERS } from './values/dates';
import { SURNAME_RULES } from './values/names';

interface Preview extends Attempt {
  readonly upload: Upload;
  readonly form: Form;
  readonly reading: Reading;
}

const GONE =
  'This file is no longer here: it was imported, discarded, replaced or left for a day. Upload it again.';

export class PreviewController {
  constructor(
    private readonly importer: Importer,
    private readonly uploads: Uploads,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    return page(await this.attempt(request, request.query), 200);
  }

  async download(request: Request): Promise<Result> {
    const { outcomes } = await this.attempt(request, request.query);
    return exportTable('import-preview', request.params.format, tableOfOutcomes(outcomes));
  }

  /** The form's two buttons share its fields, so that a choice that is changed is never imported unseen. */
  async submit(request: Request): Promise<Result> {
    const id = request.params.id ?? '';
    const digest = request.input('approved');
    if (!digest) return redirect(this.router.url('imports.preview', { ...chosenIn(request.body), id }));

    const preview = await this.attempt(request, request.body, digest);
    if (!preview.isKept) return page(preview, 409);
    await this.uploads.remove(request.user.id, id);
    request.flash('success', `${preview.upload.name} is imported. ${summaryOf(preview.outcomes)}.`);
    return redirect(preview.reading.kind.records.path);
  }

  private async attempt(request: Request, sent: Values, digest?: string): Promise<Preview> {
    const upload = await this.uploads.find(request.user.id, request.params.id ?? '');
    const kind = IMPORT_KINDS.get(upload?.kind ?? '');
    if (!upload || !kind) throw new HttpError(404, GONE);

    const form = new Form(chosenIn(sent));
    const reading = await this.importer
      .read(kind, upload.content, choicesIn(form))
      .catch((error: unknown) => {
        throw error instanceof UnreadableFile ? new HttpError(422, error.message) : error;
      });
    const attempt = await this.importer.attempt(
      actorOf(request),
      upload.name,
      reading,
      (outcomes) => digest !== undefined && digestOf(outcomes) === digest,
    );
    return { ...attempt, upload, form, reading };
  }
}

function chosenIn(values: Values): Record<string, string> {
  const form = new Form(values);
  const names = Object.keys(values).filter(isChoice);
  return Object.fromEntries(names.map((name) => [name, form.value(name)]));
}

function page({ outcomes, ...preview }: Preview, status: number): Result {
  const groups = RESULTS.map((result) => ({
    result,
    rows: outcomes.filter((each) => each.result === result),
  }));
  return view(
    {
      ...preview,
      groups: groups.filter(({ rows }) => rows.length > 0),
      digest: digestOf(outcomes),
      hasChanged: status === 409,
      changesInWords,
      labels: { encoding: CODE_PAGES, dates: DATE_ORDERS, surnames: SURNAME_RULES },
    },
    { status },
  );
}
