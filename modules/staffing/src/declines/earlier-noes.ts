import { Database, type IsoDate, oneOf } from '#core';
import { injectable } from '#mvc';
import { type ObstacleRule, type ObstacleSource, Schedule } from '#scheduling';

/** Whoever has said no to an event, as an offer or an assignment, is not suggested for it again while it stays the same. */
@injectable()
export class EarlierNoes implements ObstacleSource {
  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
  ) {}

  async ruleFor(date: IsoDate): Promise<ObstacleRule> {
    const [among, ...ids] = oneOf(
      'd.event_id',
      (await this.schedule.on(date)).map(({ id }) => id),
    );
    const noes = await this.database.select<{ eventId: number; interpreterId: number; terms: string }>(
      `SELECT d.event_id AS eventId, d.interpreter_id AS interpreterId, d.terms
       FROM declines d WHERE ${among}
       UNION ALL
       SELECT d.event_id, r.interpreter_id, d.terms
       FROM offer_days d JOIN offer_recipients r ON r.offer_id = d.offer_id
       WHERE ${among} AND r.answer = 'declined'
         AND NOT EXISTS (SELECT 1 FROM offer_days other WHERE other.offer_id = d.offer_id AND other.event_id <> d.event_id)`,
      [...ids, ...ids],
    );
    return ({ id, name }, event) =>
      noes.some((no) => no.eventId === event.id && no.interpreterId === id && no.terms === event.terms)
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
