import {
  type CourtClock,
  field,
  formatDate,
  type IsoDate,
  type SettingsForm,
  type SettingsGroup,
  ticked,
} from '#core';
import type { NoticePolicy } from '../rules/notice';

export interface FeeSettings extends NoticePolicy {
  /** Earlier days are ignored. */
  readonly startDate: IsoDate | null;
}

const MOST_NOTICE_HOURS = 14 * 24;

export const feeSettings: SettingsGroup<FeeSettings> = {
  name: 'fees',
  defaults: { startDate: null, noticeHours: 24, skipsClosedDays: false },
  describe: ({ startDate, noticeHours, skipsClosedDays }) => ({
    'Fees start on': formatDate(startDate),
    'Hours of notice for a cancellation': String(noticeHours),
    'Notice skips closed days': skipsClosedDays ? 'yes' : 'no',
  }),
};

export function feeSettingsForm(clock: CourtClock): SettingsForm<FeeSettings> {
  return {
    group: feeSettings,
    valuesOf: ({ startDate, noticeHours, skipsClosedDays }) => ({
      startDate: formatDate(startDate, 'typed'),
      noticeHours: String(noticeHours),
      skipsClosedDays: ticked(skipsClosedDays),
    }),
    read: (form) =>
      form.read({
        startDate: field.date(clock.today(), 'behind'),
        noticeHours: field.required(field.wholeNumber(0, MOST_NOTICE_HOURS), 'Enter the hours of notice'),
        skipsClosedDays: field.checkbox(),
      }),
    variables: () => ({}),
  };
}
