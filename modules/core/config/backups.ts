import { command, type ModuleConfig, slots } from '#mvc';
import { BackupStatus, OverdueBackup } from '../src/backup/backup-notices';
import { Backups, backupSettings } from '../src/backup/backups';
import { jobs } from '../src/jobs/job';

export const backups: ModuleConfig = {
  sections: [backupSettings],
  settings: { backups: { nightly: true, keep: { days: 7, weeks: 6 } } },
  commands: [
    command('db:backup', Backups, 'backUpCommand', {
      description: 'Write the whole database to one file, while the application runs',
      arguments: { '[file]': 'a new file; by default, one in backups/ in the data folder' },
    }),
    command('db:restore', Backups, 'restoreCommand', {
      description: 'Load a backup into an empty office, on either kind of database',
      arguments: { '<file>': 'a file that db:backup wrote' },
      skipsBootstrap: true,
    }),
  ],
  contributions: [
    jobs.add({ name: 'backup', job: Backups, at: '03:15' }),
    slots.add(
      { slot: 'settings.aside', filler: BackupStatus },
      { slot: 'home.attention', filler: OverdueBackup },
    ),
  ],
};
