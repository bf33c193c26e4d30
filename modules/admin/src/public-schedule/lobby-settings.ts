import { field, type SettingsForm, type SettingsGroup, ticked } from '#core';
import type { OnSiteVisitors } from './on-site-visitors';

interface LobbySettings {
  readonly showsNames: boolean;
}

export const lobbySettings: SettingsGroup<LobbySettings> = {
  name: 'lobby',
  defaults: { showsNames: false },
  describe: ({ showsNames }) => ({ 'Defendants’ names on the lobby screen': showsNames ? 'yes' : 'no' }),
};

export function lobbySettingsForm({ networks }: OnSiteVisitors): SettingsForm<LobbySettings> {
  return {
    group: lobbySettings,
    valuesOf: ({ showsNames }) => ({ showsNames: ticked(showsNames) }),
    read: (form) => form.read({ showsNames: field.checkbox() }),
    variables: (_form, request) => ({ networks, address: request.ip }),
    confirmation: () => 'The setting is saved. The screen will follow within a minute.',
  };
}
