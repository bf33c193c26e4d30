import { caseNumberIn, type LegacyImport, type LegacyStep, orInstead } from '#core';
import { injectable } from '#mvc';
import { Annotation, priorityOf } from './annotation';

/** Brings the predecessor's docket annotations over. */
@injectable()
export class AnnotationsStep implements LegacyStep {
  run(legacy: LegacyImport): Promise<void> {
    return legacy.copy('docket_annotations', Annotation, (row) => {
      const number = caseNumberIn(row.docket());
      if (!number) return row.leaveOut('an annotation needs a case number');
      return {
        id: row.id,
        caseOffice: number.office,
        caseYear: number.year,
        caseType: number.type,
        caseSerial: number.serial,
        priority: priorityOf({ priority: row.number('priority') ?? 0 }).id,
        comment: row.decoded('comment', 1000),
        createdAt: orInstead(row, 'created', row.stamp('created'), legacy.work.now),
        createdBy: row.link('created_by_id', 'users'),
        updatedAt: row.stamp('modified'),
        updatedBy: row.link('modified_by_id', 'users'),
      };
    });
  }
}
