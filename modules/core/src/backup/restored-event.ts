import { defineEvent } from '#mvc';

export interface Restored {
  /** Tells the administrator of something that the backup has not brought along. */
  readonly warn: (sentences: string) => void;
}

/** Fires once a backup is loaded and migrated. The database is open, but no module has been bootstrapped. */
export const restoredEvent = defineEvent<Restored>('restored');
