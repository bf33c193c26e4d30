import type { QueryRunner } from 'typeorm';
import { placeholdersFor } from '../database/conditions';
import { tablesWith } from '../database/table-traits';
import { continueAfter, type LastIds, lastIdsOf } from './last-ids';

/** What a restore must not take back, since it has reached people outside the database. */
export interface Standing {
  /** Tells one office from another. */
  readonly signingKey: string | undefined;
  /** The digests of the links that still work, by table. */
  readonly links: ReadonlyMap<string, ReadonlySet<string>>;
  readonly disabledUsers: readonly string[];
  /** The mails that have been sent or stopped, by their Message-ID. */
  readonly endedMail: ReadonlyMap<string, string>;
  readonly lastIds: LastIds;
}

export interface CarriedOver {
  readonly links: number;
  readonly accounts: number;
  readonly mails: number;
}

const SIGNING_KEY = "SELECT value FROM secrets WHERE name = 'signing key'";

export async function standingOf(runner: QueryRunner): Promise<Standing> {
  const links = new Map<string, Set<string>>();
  for (const table of tablesWith(runner.dataSource, 'isAccessLink').keys())
    links.set(table, new Set(await column(runner, `SELECT digest FROM ${table}`)));
  const ended = (await runner.query(
    "SELECT message_id AS id, status FROM outbox WHERE status IN ('sent', 'stopped')",
  )) as { id: string; status: string }[];
  return {
    signingKey: (await column(runner, SIGNING_KEY))[0],
    links,
    disabledUsers: await column(runner, 'SELECT id FROM users WHERE disabled_at IS NOT NULL'),
    endedMail: new Map(ended.map(({ id, status }) => [id, status])),
    lastIds: await lastIdsOf(runner),
  };
}

/** Undefined if the backup is of another office. */
export async function carryOver(
  runner: QueryRunner,
  standing: Standing,
  now: Date,
): Promise<CarriedOver | undefined> {
  if ((await column(runner, SIGNING_KEY))[0] !== standing.signingKey) return undefined;
  await continueAfter(runner, standing.lastIds);
  const stamp = now.toISOString().slice(0, 19).replace('T', ' ');
  const carried = { links: 0, accounts: 0, mails: 0 };
  await runner.query('BEGIN');
  for (const [table, working] of standing.links) {
    for (const digest of await column(runner, `SELECT digest FROM ${table}`))
      if (!working.has(digest))
        carried.links += await changed(runner, `DELETE FROM ${table} WHERE digest = ?`, digest);
  }
  carried.accounts = await changed(
    runner,
    `UPDATE users SET disabled_at = ? WHERE disabled_at IS NULL AND id IN (${placeholdersFor(standing.disabledUsers)})`,
    stamp,
    ...standing.disabledUsers,
  );
  const waiting = (await runner.query(
    "SELECT id, message_id AS messageId FROM outbox WHERE status = 'waiting'",
  )) as {
    id: number;
    messageId: string;
  }[];
  for (const { id, messageId } of waiting) {
    const status = standing.endedMail.get(messageId);
    const sql = "UPDATE outbox SET status = ?, finished_at = ?, secret_links = '[]' WHERE id = ?";
    if (status) carried.mails += await changed(runner, sql, status, stamp, id);
  }
  await runner.query('COMMIT');
  return carried;
}

async function column(runner: QueryRunner, sql: string): Promise<string[]> {
  return ((await runner.query(sql)) as object[]).map((row) => String(Object.values(row)[0]));
}

async function changed(
  runner: QueryRunner,
  sql: string,
  ...parameters: (string | number)[]
): Promise<number> {
  return (await runner.query(sql, parameters, true)).affected ?? 0;
}
