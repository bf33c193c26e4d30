import { injectable } from '#mvc';
import { Database } from '../database/database';
import { Settings, type SettingsGroup } from './settings';

export interface OfficeSettings {
  readonly courtName: string;
  readonly timeZone: string;
  /** Where replies and notices to the office go. Either may be empty. */
  readonly officeEmail: string;
  readonly officePhone: string;
  /** For the foot of each mail. Either may be empty. */
  readonly officeLocality: string;
  readonly officeWebsite: string;
  /** Filled into a case number that is entered without a divisional office. */
  readonly defaultCaseOffice: number | null;
  /** Whether the schedule marks events that have begun and have no end time. */
  readonly tracksEndTimes: boolean;
}

export const officeSettings: SettingsGroup<OfficeSettings> = {
  name: 'office',
  defaults: {
    courtName: '',
    timeZone: 'America/New_York',
    officeEmail: '',
    officePhone: '',
    officeLocality: '',
    officeWebsite: '',
    defaultCaseOffice: null,
    tracksEndTimes: false,
  },
  describe: (settings) => ({
    'Court name': settings.courtName,
    'Time zone': settings.timeZone,
    'Office e-mail address': settings.officeEmail,
    'Office phone': settings.officePhone,
    'Office location': settings.officeLocality,
    'Office website': settings.officeWebsite,
    'Default divisional office': String(settings.defaultCaseOffice ?? ''),
    'Ask for end times': settings.tracksEndTimes ? 'yes' : 'no',
  }),
};

/** The office's own settings as they were when the request began, at hand without waiting. */
@injectable()
export class Office {
  settings = officeSettings.defaults;

  constructor(
    private readonly database: Database,
    private readonly store: Settings,
  ) {}

  async refresh(): Promise<void> {
    await this.database.refresh();
    this.settings = (await this.store.read(officeSettings)).values;
  }
}
