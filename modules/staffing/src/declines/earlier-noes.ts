import type { ObstacleRule, ObstacleSource } from '#admin';
import { Database, type IsoDate } from '#core';
import { injectable } from '#mvc';
import { termsOf } from '../engagements/terms';

/** Whoever has said no to an event, as an offer or an assignment, is not suggested for it again while it stays the same. */
@injectable()
export class EarlierNoes implements ObstacleSource {
  constructor(private readonly database: Database) {}

  async ruleFor(date: IsoDate): Promise<ObstacleRule> {
    const noes = await this.database.select<{ eventId: number; interpreterId: number; terms: string }>(
      `SELECT e.id AS eventId, d.interpreter_id AS interpreterId, d.terms
       FROM events e JOIN declines d ON d.event_id = e.id WHERE e.date = ?
       UNION ALL
       SELECT e.id, r.interpreter_id, d.terms
       FROM events e JOIN offer_days d ON d.event_id = e.id JOIN offer_recipients r ON r.offer_id = d.offer_id
       WHERE e.date = ? AND r.answer = 'declined'
         AND NOT EXISTS (SELECT 1 FROM offer_days other WHERE other.offer_id = d.offer_id AND other.event_id <> e.id)`,
      [date, date],
    );
    return ({ id, name }, event) =>
      noes.some((no) => no.eventId === event.id && no.interpreterId === id && no.terms === termsOf(event))
        ? [
            {
              key: `declined:${id}:${event.id}`,
              text: `${name} has declined this event.`,
              brief: 'declined this',
            },
          ]
        : [];
  }
}
