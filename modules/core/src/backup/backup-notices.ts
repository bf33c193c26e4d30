import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import { Backups } from './backups';

@injectable()
export class BackupStatus implements SlotFiller {
  constructor(private readonly backups: Backups) {}

  async fill(): Promise<ViewModel> {
    return view(await this.backups.status(), { template: 'backups/status' });
  }
}

@injectable()
export class OverdueBackup implements SlotFiller {
  constructor(private readonly backups: Backups) {}

  async fill(): Promise<ViewModel | undefined> {
    const status = await this.backups.status();
    return status.isOverdue || status.failure
      ? view({ ...status, isNotice: true }, { template: 'backups/status' })
      : undefined;
  }
}
