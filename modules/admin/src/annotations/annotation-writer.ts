import {
  type Actor,
  type CaseNumber,
  changesBetween,
  Database,
  type Description,
  formatCaseNumber,
  InvalidInput,
  StaleVersion,
  type UnitOfWork,
} from '#core';
import { injectable } from '#mvc';
import { Cases } from '#scheduling';
import { Annotation, docketIn, priorityOf } from './annotation';
import { Annotations } from './annotations';

export type AnnotationText = Pick<Annotation, 'priority' | 'comment'>;

@injectable()
export class AnnotationWriter {
  constructor(
    private readonly database: Database,
    private readonly annotations: Annotations,
    private readonly cases: Cases,
  ) {}

  /** Only to a case with an event, since on a mistyped number nobody would ever see it. */
  add(actor: Actor, number: CaseNumber, text: AnnotationText): Promise<void> {
    return this.database.write(actor, async (work) => {
      if ((await this.cases.eventCount(number)) === 0) {
        throw new InvalidInput({
          docket: `No event has the number ${formatCaseNumber(number)}. Check it, or add the event first`,
        });
      }
      const id = await work.insert(Annotation, {
        ...text,
        caseOffice: number.office,
        caseYear: number.year,
        caseType: number.type,
        caseSerial: number.serial,
        createdAt: work.now,
        createdBy: actor.userId,
      });
      await this.record(work, id, 'added');
    });
  }

  /** Whether anything changed. Saving one that was deleted meanwhile brings it back. */
  edit(actor: Actor, id: number, version: number, text: AnnotationText): Promise<boolean> {
    return this.database.write(actor, async (work) => {
      const before = await this.annotations.get(id);
      if (before.version !== version) throw new StaleVersion();
      if (before.priority === text.priority && before.comment === text.comment && !before.deletedAt)
        return false;
      await work.update(Annotation, before, {
        ...text,
        updatedAt: work.now,
        updatedBy: actor.userId,
        deletedAt: null,
      });
      await this.record(work, id, before.deletedAt ? 'restored' : 'edited', before);
      return true;
    });
  }

  setDeleted(actor: Actor, id: number, deleted: boolean): Promise<Annotation> {
    return this.database.write(actor, async (work) => {
      const before = await this.annotations.get(id);
      if (Boolean(before.deletedAt) === deleted) return before;
      await work.update(Annotation, before, { deletedAt: deleted ? work.now : null });
      await this.record(work, id, deleted ? 'deleted' : 'restored', before);
      return before;
    });
  }

  private async record(work: UnitOfWork, id: number, action: string, before?: Annotation): Promise<void> {
    const after = await this.annotations.get(id);
    await work.record({
      subject: 'annotation',
      subjectId: id,
      subjectVersion: after.version,
      action,
      changes: changesBetween(before ? describe(before) : {}, describe(after)),
      notes: [`On case ${docketIn(after)}.`],
    });
  }
}

function describe(annotation: Annotation): Description {
  return { Priority: priorityOf(annotation).name, Annotation: annotation.comment };
}
