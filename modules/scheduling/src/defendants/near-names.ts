import { type Form, insistOn, type Warning } from '#core';
import type { Defendant } from './defendant';
import { formatDefendantName } from './defendant-name';

/** What to do about names on file that differ from the typed one only in accents, capitals or hyphens. */
export interface Resolution {
  /** Take that name as it is spelled. */
  readonly useExisting: string;
  /** Take that name, and give it the typed spelling. */
  readonly updateExisting: string;
  /** Keep both. */
  readonly accepted: readonly string[];
}

export interface Settled {
  /** Missing where the typed name is to stand beside the others. */
  readonly existing?: Defendant;
  readonly respell?: boolean;
}

export function resolutionIn(form: Form): Resolution {
  return {
    useExisting: form.value('useExisting'),
    updateExisting: form.value('updateExisting'),
    accepted: form.acceptedWarnings,
  };
}

/** Stops the write and asks, unless the form has answered. An answer holds only for the spelling that was shown. */
export function settle(
  near: readonly Defendant[],
  { useExisting, updateExisting, accepted }: Resolution,
): Settled {
  const existing = near.find((name) => [useExisting, updateExisting].includes(warningOf(name).key));
  if (existing) return { existing, respell: warningOf(existing).key === updateExisting };
  insistOn(near.map(warningOf), accepted);
  return {};
}

function warningOf(name: Defendant): Warning {
  return { key: `${name.id}.${name.version}`, text: formatDefendantName(name) };
}
