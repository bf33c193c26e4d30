import fs from 'node:fs';
import path from 'node:path';

export type BackupKind = 'nightly' | 'manual' | 'before-upgrade';

export interface StoredBackup {
  readonly file: string;
  readonly kind: BackupKind;
  readonly takenAt: Date;
}

const NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d)Z-(nightly|manual|before-upgrade)\.backup\.gz$/;

export function newBackupPath(dataDirectory: string, kind: BackupKind, now: Date): string {
  const folder = path.join(dataDirectory, 'backups');
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  return path.join(folder, `${now.toISOString().slice(0, 19).replaceAll(':', '')}Z-${kind}.backup.gz`);
}

/** Newest first. */
export function storedBackups(dataDirectory: string): StoredBackup[] {
  const folder = path.join(dataDirectory, 'backups');
  return (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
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
