import type { Language, Option } from '#core';

/** The values are the predecessor's, for old bookmarks. What they select is the languages marked as covered by staff. */
const FILTERS = ['all', 'spanish', 'not-spanish'] as const;

export type LanguageFilter = (typeof FILTERS)[number];

export function languageFilterOf(...choices: (string | undefined)[]): LanguageFilter {
  return choices.flatMap((choice) => FILTERS.filter((filter) => filter === choice))[0] ?? 'all';
}

export function passes(filter: LanguageFilter, language: Language): boolean {
  return filter === 'all' || language.coveredByStaff === (filter === 'spanish');
}

export function languageFilterOptions(languages: readonly Language[]): Option[] {
  const [first, second] = languages.filter(({ coveredByStaff }) => coveredByStaff);
  const covered = first && !second ? first.name : 'Staff languages';
  return [
    { value: 'all', label: 'All' },
    { value: 'spanish', label: covered },
    { value: 'not-spanish', label: first && !second ? `Not ${covered}` : 'Others' },
  ];
}
