import { IsNull } from 'typeorm';
import { Accounts, type CaseNumber, Database, fold, groupBy, isSameCase } from '#core';
import { injectable, NotFound } from '#mvc';
import { Annotation, caseOf, docketIn, type Priority, priorityOf } from './annotation';

export interface ShownAnnotation extends Pick<Annotation, 'id' | 'comment' | 'createdAt' | 'updatedAt'> {
  readonly caseNumber: CaseNumber;
  readonly docket: string;
  readonly priority: Priority;
  readonly author: string;
  readonly editor: string;
}

/** A case's annotations: the most pressing first, and among equals the newest. */
export type AnnotationsOf = (number: CaseNumber | null) => readonly ShownAnnotation[];

export interface AnnotationFilter {
  readonly docket: CaseNumber | null;
  readonly priority: Priority | null;
  readonly words: string;
}

/** Reads annotations. They are few and nearly every list of events asks, so all are kept until one changes. */
@injectable()
export class Annotations {
  readonly byCase: () => Promise<AnnotationsOf>;

  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
  ) {
    this.byCase = database.cached(
      async () => indexByCase(await this.all()),
      ['annotations', 'users', 'people'],
    );
  }

  /** Newest first. */
  async matching({ docket, priority, words }: AnnotationFilter): Promise<ShownAnnotation[]> {
    const wanted = fold(words).split(' ');
    return (await this.all()).filter(
      (annotation) =>
        (!docket || isSameCase(docket, annotation.caseNumber)) &&
        (!priority || priority === annotation.priority) &&
        wanted.every(
          (word) => word === '' || annotation.comment.split(/\s+/).map(fold).join(' ').includes(word),
        ),
    );
  }

  /** Deleted or not. */
  async get(id: number): Promise<Annotation> {
    const annotation = await this.database.reader.findOneBy(Annotation, { id });
    if (!annotation) throw new NotFound(`There is no annotation number ${id}.`);
    return annotation;
  }

  private async all(): Promise<ShownAnnotation[]> {
    const rows = await this.database.reader.find(Annotation, {
      where: { deletedAt: IsNull() },
      order: { id: 'DESC' },
    });
    if (rows.length === 0) return [];
    const nameOf = await this.accounts.namesOf(
      rows.flatMap(({ createdBy, updatedBy }) => [createdBy, updatedBy]),
    );
    return rows.map((row) => ({
      ...row,
      caseNumber: caseOf(row),
      docket: docketIn(row),
      priority: priorityOf(row),
      author: nameOf(row.createdBy),
      editor: nameOf(row.updatedBy),
    }));
  }
}

function indexByCase(newestFirst: readonly ShownAnnotation[]): AnnotationsOf {
  const ranked = newestFirst.toSorted((a, b) => b.priority.id - a.priority.id);
  const bySerial = groupBy(ranked, ({ caseNumber }) => caseNumber.serial);
  return (number) =>
    (number && bySerial.get(number.serial)?.filter(({ caseNumber }) => isSameCase(caseNumber, number))) ?? [];
}
