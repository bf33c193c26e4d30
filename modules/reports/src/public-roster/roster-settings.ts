import type { SettingsGroup } from '#core';

export const rosterSettings: SettingsGroup<{ publicRoster: boolean }> = {
  name: 'reports',
  defaults: { publicRoster: false },
  describe: ({ publicRoster }) => ({ 'Public roster': publicRoster ? 'published' : 'not published' }),
};
