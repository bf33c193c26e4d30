import { command, listener, listeningEvent, type ModuleConfig, slots } from '#mvc';
import { BackupCommand } from '../src/backup/backup-command';
import { BackupStatus, OverdueBackup } from '../src/backup/backup-notices';
import { Backups, backupSettings } from '../src/backup/backups';
import { RestoreCommand } from '../src/backup/restore-command';
import { jobs } from '../src/jobs/job';

export const backups: ModuleConfig = {
  sections: [backupSettings],
  settings: { backups: { nightly: true, keep: { days: 7, weeks: 6 } } },
  commands: [
    command('db:backup', BackupCommand, 'run', {
      description: 'Write the whole database to one file, while the application runs',
      arguments: { '[file]': 'a new file; by default, one in backups/ in the data folder' },
      skipsBootstrap: true,
    }),
    command('db:restore', RestoreCommand, 'run', {
      description: 'Load a backup, on either kind of database',
      arguments: { '<file>': 'a backup, or the name of one in backups/ in the data folder' },
      options: {
        '--replace': 'put it in the place of the office that is there, and keep that office’s data aside',
      },
      skipsBootstrap: true,
    }),
  ],
  listeners: [listener(listeningEvent, Backups, 'noteFirstStart')],
  contributions: [
    jobs.add({ name: 'backup', job: Backups, at: '03:15' }),
    slots.add(
      { slot: 'settings.aside', filler: BackupStatus },
      { slot: 'home.urgent', filler: OverdueBackup },
    ),
  ],
};
