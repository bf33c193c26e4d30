import type { SettingsGroup } from '#core';

interface RosterSettings {
  readonly publicRoster: boolean;
  /** In capitals. With any, only interpreters whose address is in one of them are listed. */
  readonly states: readonly string[];
}

export const rosterSettings: SettingsGroup<RosterSettings> = {
  name: 'reports',
  defaults: { publicRoster: false, states: [] },
  describe: ({ publicRoster, states }) => ({
    'Public roster': publicRoster ? 'published' : 'not published',
    'States on the public roster': states,
  }),
};
