import { type SettingsForm, type SettingsGroup, ticked } from '#core';

interface StatisticsSettings {
  readonly isPublished: boolean;
}

export const statisticsSettings: SettingsGroup<StatisticsSettings> = {
  name: 'public statistics',
  defaults: { isPublished: false },
  describe: ({ isPublished }) => ({ 'Public statistics': isPublished ? 'published' : 'not published' }),
};

export const statisticsForm: SettingsForm<StatisticsSettings> = {
  group: statisticsSettings,
  valuesOf: ({ isPublished }) => ({ isPublished: ticked(isPublished) }),
  read: (form) => ({ isPublished: form.value('isPublished') !== '' }),
  variables: () => ({}),
};
