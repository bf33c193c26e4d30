import { injectable } from '#mvc';
import { Cases, type CaseSummary, NameDirectory, type ScheduledEvent } from '#scheduling';
import { Annotations, type ShownAnnotation } from '../annotations/annotations';

interface EventsCase extends Pick<CaseSummary, 'defendants'> {
  readonly eventCount: number;
  readonly annotations: readonly ShownAnnotation[];
}

/** What an event's page says of its case. */
@injectable()
export class CaseOfEvent {
  constructor(
    private readonly cases: Cases,
    private readonly annotations: Annotations,
    private readonly names: NameDirectory,
  ) {}

  async describe({ id, caseNumber }: ScheduledEvent): Promise<EventsCase> {
    return {
      defendants: await this.names.onEvent(id),
      eventCount: caseNumber ? await this.cases.eventCount(caseNumber) : 0,
      annotations: (await this.annotations.byCase())(caseNumber),
    };
  }
}
