import fs from 'node:fs';
import path from 'node:path';

export type BackupKind = 'nightly' | 'manual' | 'before-upgrade' | 'before-restore';

export interface StoredBackup {
  readonly file: string;
  readonly kind: BackupKind;
  readonly takenAt: Date;
}

const NAME =
  /^(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d)Z-(nightly|manual|before-upgrade|before-restore)\.backup\.gz$/;

/** A backup that is being written is touched far more often than this. */
const ABANDONED_MS = 60 * 60_000;

export function backupFolderOf(dataDirectory: string): string {
  return path.join(dataDirectory, 'backups');
}

/** For a file's name. */
export function stampOf(now: Date): string {
  return `${now.toISOString().slice(0, 19).replaceAll(':', '')}Z`;
}

export function newBackupPath(dataDirectory: string, kind: BackupKind, now: Date): string {
  const folder = backupFolderOf(dataDirectory);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  return path.join(folder, `${stampOf(now)}-${kind}.backup.gz`);
}

/** Newest first. */
export function storedBackups(dataDirectory: string): StoredBackup[] {
  const folder = backupFolderOf(dataDirectory);
  return namesIn(folder)
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, date, hour, minute, second, kind] = NAME.exec(name) ?? [];
      return kind
        ? {
            file: path.join(folder, name),
            kind: kind as BackupKind,
            takenAt: new Date(`${date}T${hour}:${minute}:${second}Z`),
          }
        : [];
    });
}

/** What a backup leaves behind when its process is killed. Call it while no nightly one is being taken. */
export function removePartialFiles(dataDirectory: string): void {
  const folder = backupFolderOf(dataDirectory);
  for (const name of namesIn(folder).filter((each) => /\.backup\.gz\.\d+\.partial$/.test(each))) {
    const file = path.join(folder, name);
    const touchedAt = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (name.includes('-nightly.') || Date.now() - touchedAt > ABANDONED_MS) fs.rmSync(file, { force: true });
  }
}

/** The nightly ones that are neither among the latest few nor the first of one of the latest few weeks. */
export function expired(
  backups: readonly StoredBackup[],
  keep: { days: number; weeks: number },
): StoredBackup[] {
  const nightly = backups.filter(({ kind }) => kind === 'nightly');
  const firstOfWeek = new Map(
    nightly.map((backup) => [Math.floor(backup.takenAt.getTime() / (7 * 86_400_000)), backup]),
  );
  const weekly = [...firstOfWeek.values()].slice(0, keep.weeks);
  return nightly.slice(keep.days).filter((backup) => !weekly.includes(backup));
}

/** A folder that can't be read holds no backup that anyone could count on. */
function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}
