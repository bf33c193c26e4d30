import type { IsoDate, UnitOfWork } from '#core';

const SHARED = `date, time, language_id, event_type_id, judge_id, location_id, case_office, case_year, case_type,
  case_serial, submitter_id, hat_id, created_at`;

/** Gives a third of the older events that a named person asked for the request that they would have come from. */
export async function addPastRequests({ manager }: UnitOfWork, before: IsoDate): Promise<void> {
  const chosen =
    'date < ? AND id % 3 = 0 AND submitter_id IS NOT NULL AND time IS NOT NULL AND deleted_at IS NULL';
  await manager.query(`UPDATE events SET submitted_online = 1 WHERE ${chosen}`, [before]);
  await manager.query(
    `INSERT INTO requests (${SHARED}, state, event_id) SELECT ${SHARED}, 'scheduled', id FROM events WHERE ${chosen} ORDER BY id`,
    [before],
  );
  await manager.query(
    `INSERT INTO request_defendants (request_id, defendant_id, position)
     SELECT r.id, d.defendant_id, d.position FROM requests r JOIN event_defendants d ON d.event_id = r.event_id`,
  );
}
