import type { SettingsGroup } from '../settings/settings';

export const lobbySettings: SettingsGroup<{ readonly showsNames: boolean }> = {
  name: 'lobby',
  defaults: { showsNames: false },
  describe: ({ showsNames }) => ({ 'Defendants’ names on the lobby screen': showsNames ? 'yes' : 'no' }),
};
