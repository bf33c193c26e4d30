import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { ClearError } from '#mvc';
import { type DatabaseOptions, placeOf } from '../database/connect';
import type { Standing } from './carry-over';

/** What a restore into MariaDB knew of the old office before it dropped that office's tables. */
export interface OldOffice {
  readonly keptIn: string;
  readonly standing: Standing | undefined;
}

/** MariaDB can't undo a DROP, so this file stands from before the first until the restore is complete. */
function fileOf(options: DatabaseOptions): string {
  return path.join(options.dataDirectory, `unfinished-restore-${placeOf(options).replace(/\W+/g, '-')}`);
}

export function beginRestore(options: DatabaseOptions, old: OldOffice): void {
  fs.writeFileSync(fileOf(options), v8.serialize(old), { mode: 0o600, flush: true });
}

export function endRestore(options: DatabaseOptions): void {
  fs.rmSync(fileOf(options), { force: true });
}

export function unfinishedRestore(options: DatabaseOptions): OldOffice | undefined {
  const file = options.url && fileOf(options);
  return file && fs.existsSync(file) ? (v8.deserialize(fs.readFileSync(file)) as OldOffice) : undefined;
}

export function refuseUnfinishedRestore(options: DatabaseOptions): void {
  const old = unfinishedRestore(options);
  if (old)
    throw new ClearError(
      `A restore into ${placeOf(options)} was interrupted, so the office is not whole. Run db:restore --replace again. The data from before it is in ${old.keptIn}.`,
    );
}
