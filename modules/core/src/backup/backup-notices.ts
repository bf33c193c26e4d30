import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import { Backups } from './backups';

@injectable()
export class BackupStatus implements SlotFiller {
  constructor(private readonly backups: Backups) {}

  fill(): ViewModel {
    return view(this.backups.status(), { template: 'backups/status' });
  }
}

@injectable()
export class OverdueBackup implements SlotFiller {
  constructor(
    private readonly backups: Backups,
    private readonly status: BackupStatus,
  ) {}

  fill(): ViewModel | undefined {
    return this.backups.status().isOverdue ? this.status.fill() : undefined;
  }
}
