import { actorOf, exportTable, Form } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { isChoice } from './choices';
import { CODE_PAGES } from './files/decode-text';
import { changesInWords, RESULTS, summaryOf, tableOfOutcomes } from './outcomes';
import { type Asked, type Preview, Previews } from './previews';
import { progressInWords, type Run } from './runs';
import { DATE_ORDERS } from './values/dates';
import { SURNAME_RULES } from './values/names';
import { withoutDigits } from './values/private-numbers';

@injectable()
export class PreviewController {
  constructor(
    private readonly previews: Previews,
    private readonly router: Router,
  ) {}

  show(request: Request): Promise<Result> {
    return this.start(request, askedIn(request));
  }

  /** The form's two buttons share its fields, so that a choice that is changed is never imported unseen. */
  submit(request: Request): Promise<Result> | Result {
    const [asked, approved] = [askedIn(request), request.input('approved')];
    return approved ? this.start(request, { ...asked, approved }) : redirect(this.urlOf('preview', asked));
  }

  /** Shows how far a long run has got, and then its result. */
  progress(request: Request): Promise<Result> | Result {
    const asked = askedIn(request);
    const run = this.previews.find(asked);
    if (!run) return redirect(this.urlOf('preview', asked));
    return run.isFinished ? this.finish(request, asked, run) : view(this.progressOf(asked, run));
  }

  poll(request: Request): Result {
    const asked = askedIn(request);
    const run = this.previews.find(asked);
    if (!run || run.isFinished) return redirect(this.urlOf('progress', asked));
    return view(this.progressOf(asked, run), { template: 'imports/tally', terminal: true });
  }

  async download(request: Request): Promise<Result> {
    const { outcomes } = await this.previews.attempt(askedIn(request));
    return exportTable('import-preview', request.params.format, tableOfOutcomes(outcomes));
  }

  async discard(request: Request): Promise<Result> {
    const asked = askedIn(request);
    if (!(await this.previews.discard(asked))) return redirect(this.urlOf('progress', asked));
    request.flash('info', 'The file is discarded.');
    return redirect(this.router.url('imports.upload'));
  }

  private async start(request: Request, asked: Asked): Promise<Result> {
    const run = this.previews.start(asked);
    await run.waitAWhile();
    return run.isFinished && !run.isStopped
      ? this.finish(request, asked, run)
      : redirect(this.urlOf('progress', asked));
  }

  private async finish(request: Request, asked: Asked, run: Run<Preview>): Promise<Result> {
    const preview = await this.previews.collect(asked, run);
    if (!preview.isKept) return page(preview, run.saves ? 409 : 200);
    request.flash('success', `${preview.upload.name} is imported. ${summaryOf(preview.outcomes)}.`);
    return redirect(preview.reading.kind.records.path);
  }

  private progressOf(asked: Asked, { progress, saves }: Run<Preview>): object {
    const [here, poll] = [this.urlOf('progress', asked), this.urlOf('poll', asked)];
    return { ...progress, saves, words: progressInWords(progress), id: asked.uploadId, here, poll };
  }

  private urlOf(step: string, { choices, uploadId }: Asked): string {
    return this.router.url(`imports.${step}`, { ...choices, id: uploadId });
  }
}

function askedIn(request: Request): Asked {
  const form = new Form(request.method === 'GET' ? request.query : request.body);
  const names = Object.keys(form.values).filter(isChoice);
  const choices = Object.fromEntries(names.map((name) => [name, form.value(name)]));
  return { actor: actorOf(request), userId: request.user.id, uploadId: request.params.id ?? '', choices };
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
      hasChanged: status === 409,
      changesInWords,
      withoutDigits,
      labels: { encoding: CODE_PAGES, dates: DATE_ORDERS, surnames: SURNAME_RULES },
    },
    { template: 'imports/preview', status },
  );
}
