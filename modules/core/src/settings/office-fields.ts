import { IANAZone } from 'luxon';
import { field } from '../forms/fields';
import type { Option } from '../forms/form';

const COURT_ZONES = {
  'America/New_York': 'Eastern',
  'America/Chicago': 'Central',
  'America/Denver': 'Mountain',
  'America/Phoenix': 'Arizona',
  'America/Los_Angeles': 'Pacific',
  'America/Anchorage': 'Alaska',
  'Pacific/Honolulu': 'Hawaii',
  'America/Puerto_Rico': 'Puerto Rico and the Virgin Islands',
  'Pacific/Guam': 'Guam and the Northern Mariana Islands',
};

/** The zones that federal courts sit in, and the one in use if it is another. */
export function timeZoneOptions(inUse: string): Option[] {
  const options = Object.entries(COURT_ZONES).map(([value, name]) => ({
    value,
    label: `${name} (${value})`,
  }));
  return inUse in COURT_ZONES || !IANAZone.isValidZone(inUse)
    ? options
    : [...options, { value: inUse, label: inUse }];
}

export const courtFields = {
  courtName: field.required(field.text(120), "Enter the court's name"),
  timeZone: field.required(
    field.parsed<string>((zone) =>
      IANAZone.isValidZone(zone)
        ? { value: new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone }
        : { problem: 'Choose a time zone, such as America/Chicago' },
    ),
    "Choose the court's time zone",
  ),
};
