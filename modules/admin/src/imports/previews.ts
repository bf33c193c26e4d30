import { type Actor, Form } from '#core';
import { injectable, NotFound, Unusable } from '#mvc';
import { choicesIn } from './choices';
import { UnreadableFile } from './files/sheet';
import { type Attempt, Importer } from './importer';
import { IMPORT_KINDS } from './kinds';
import type { OnProgress } from './plan';
import type { Reading } from './reading';
import { type Run, Runs } from './runs';
import { type Upload, Uploads } from './uploads';

export interface Preview extends Attempt {
  readonly upload: Omit<Upload, 'content'>;
  readonly form: Form;
  readonly reading: Reading;
}

export interface Asked {
  readonly actor: Actor;
  readonly userId: number;
  readonly uploadId: string;
  readonly choices: Readonly<Record<string, string>>;
  /** The digest of the preview that the user has approved. */
  readonly approved?: string;
}

const GONE =
  'This file is no longer here: it was imported, discarded, replaced or left for a day. If it was imported, the activity log says so under the file’s name. Otherwise, upload it again.';

/** Previews and imports an uploaded file, for its uploader alone. */
@injectable()
export class Previews {
  private readonly runs = new Runs<Preview>();

  constructor(
    private readonly importer: Importer,
    private readonly uploads: Uploads,
  ) {}

  start(asked: Asked): Run<Preview> {
    const work = (onProgress: OnProgress): Promise<Preview> => this.attempt(asked, onProgress);
    return this.runs.start(keyOf(asked), JSON.stringify(asked.choices), asked.approved !== undefined, work);
  }

  find(asked: Asked): Run<Preview> | undefined {
    return this.runs.find(keyOf(asked));
  }

  /** A result is given out once, since the records may change. */
  collect(asked: Asked, run: Run<Preview>): Promise<Preview> {
    this.runs.forget(keyOf(asked), run);
    return run.result;
  }

  /** Returns false if it is too late, because the file is being imported. */
  async discard(asked: Pick<Asked, 'userId' | 'uploadId'>): Promise<boolean> {
    if (this.runs.find(keyOf(asked))?.saves) return false;
    this.runs.forget(keyOf(asked));
    await this.uploads.remove(asked.userId, asked.uploadId);
    return true;
  }

  async attempt(
    { actor, userId, uploadId, choices, approved }: Asked,
    onProgress: OnProgress = () => undefined,
  ): Promise<Preview> {
    const found = await this.uploads.find(userId, uploadId);
    const kind = IMPORT_KINDS.get(found?.kind ?? '');
    if (!found || !kind) throw new NotFound(GONE);

    const { content, ...upload } = found;
    const form = new Form(choices);
    const reading = await this.importer.read(kind, content, choicesIn(form)).catch((error: unknown) => {
      throw error instanceof UnreadableFile ? new Unusable(error.message) : error;
    });
    const attempt = await this.importer.attempt(actor, upload.name, reading, {
      approves: (digest) => digest === approved,
      beforeSaving: async () => {
        if (!(await this.uploads.remove(userId, uploadId))) throw new NotFound(GONE);
      },
      onProgress,
    });
    return { ...attempt, upload, form, reading };
  }
}

function keyOf({ userId, uploadId }: Pick<Asked, 'userId' | 'uploadId'>): string {
  return `${userId} ${uploadId}`;
}
