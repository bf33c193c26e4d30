import { formatTime, type IsoTime, type SettingsGroup } from '#core';
import { BOXES, type Switches } from '../automatic-updates/grid';

export interface RequestSettings {
  /** The notice that a request or a change needs. */
  readonly businessDays: number;
  readonly afternoonBegins: IsoTime;
  readonly weeklyList: boolean;
  readonly switches: Switches;
}

const onOrOff = (on: boolean | undefined): string => (on ? 'on' : 'off');

export const requestSettings: SettingsGroup<RequestSettings> = {
  name: 'requests',
  defaults: {
    businessDays: 2,
    afternoonBegins: '13:00',
    weeklyList: true,
    switches: Object.fromEntries(BOXES.map(({ name, byDefault }) => [name, byDefault])),
  },
  describe: ({ businessDays, afternoonBegins, weeklyList, switches }) => ({
    'Business days of notice': String(businessDays),
    'The afternoon begins at': formatTime(afternoonBegins),
    'Weekly list': onOrOff(weeklyList),
    ...Object.fromEntries(BOXES.map(({ name, label }) => [label, onOrOff(switches[name])])),
  }),
};
