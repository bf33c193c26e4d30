import { HistoryEntry, orInstead } from '#core';
import { injectable } from '#mvc';
import type { ImportRun } from '../import-run';

/** An entry about an event joins that event's history. None joins a request's, which submitters read. */
@injectable()
export class LogStep {
  async run(legacy: ImportRun): Promise<void> {
    const events = legacy.idsOf('events');
    await legacy.copy<HistoryEntry>('app_event_log', HistoryEntry, (row) => {
      const [entity, entityId] = [row.raw('entity_class').replace(/.*\\/, ''), row.raw('entity_id')];
      const eventId = entity === 'Event' ? events.get(Number(entityId)) : undefined;
      const source = [row.raw('channel'), row.raw('priority_name'), `${entity} ${entityId}`.trim()].filter(
        Boolean,
      );
      return {
        recordedAt: orInstead(row, 'timestamp', row.stamp('timestamp'), legacy.work.now),
        channel: row.raw('channel') === 'security' ? 'security' : 'change',
        subject: eventId ? 'event' : 'old log',
        subjectId: eventId ?? null,
        action: 'logged',
        changes: {},
        notes: [row.raw('message'), source.join(', '), row.raw('extra')].filter(Boolean),
      };
    });
  }
}
