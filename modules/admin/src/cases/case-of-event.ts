import type { ScheduledEvent } from '#core';
import { injectable } from '#mvc';
import { Annotations, type ShownAnnotation } from '../annotations/annotations';
import { Cases } from './cases';

/** What an event's page says of its case. */
@injectable()
export class CaseOfEvent {
  constructor(
    private readonly cases: Cases,
    private readonly annotations: Annotations,
  ) {}

  async describe({
    caseNumber,
  }: ScheduledEvent): Promise<{ eventCount: number; annotations: readonly ShownAnnotation[] }> {
    return {
      eventCount: caseNumber ? await this.cases.eventCount(caseNumber) : 0,
      annotations: (await this.annotations.byCase())(caseNumber),
    };
  }
}
